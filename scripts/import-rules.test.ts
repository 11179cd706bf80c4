import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import config from '../.dependency-cruiser.js';
import { ROOT } from './run.js';

/** A rule, a file that breaks it, and what that file imports. */
const BREACHES = [
  ['core-layers', 'core/model/up.ts', '../engine/leaf'],
  ['core-layers', 'core/cli/up.ts', '../bench/leaf'],
  ['core-folder-is-a-layer', 'core/misc/stray.ts', '../engine/leaf'],
  ['core-stands-alone', 'core/node/page.ts', '../../renderer/leaf'],
  ['core-stands-alone', 'core/node/desktop.ts', 'electron'],
  ['no-node-in-portable-code', 'core/run/disk.ts', 'node:fs'],
  ['no-node-in-portable-code', 'renderer/disk.ts', 'node:fs'],
  ['renderer-stays-in-the-page', 'renderer/main-process.ts', '../electron/leaf'],
  ['renderer-stays-in-the-page', 'renderer/desktop.ts', 'electron'],
  ['renderer-stays-in-the-page', 'renderer/bench.ts', '../core/bench/leaf'],
  ['electron-takes-only-types-from-renderer', 'electron/page.ts', '../renderer/leaf'],
  ['no-test-code-in-the-product', 'core/run/cheat.ts', '../testing/leaf'],
  ['no-cycles', 'core/run/hen.ts', './egg'],
  ['no-unresolved-imports', 'core/run/lost.ts', './nowhere'],
];

const ALLOWED = [
  ['core/search/down.ts', '../engine/leaf'],
  ['core/cli/disk.ts', 'node:fs'],
  ['core/model/up.test.ts', '../testing/leaf'],
  ['renderer/view.ts', '../core/engine/leaf'],
];

let violations: { from: string; rule: { name: string } }[];

beforeAll(async () => {
  const project = mkdtempSync(path.join(tmpdir(), 'minplus-'));
  const write = (file: string, text: string) => {
    mkdirSync(path.dirname(path.join(project, file)), { recursive: true });
    writeFileSync(path.join(project, file), text);
  };
  for (const folder of ['core/engine', 'core/bench', 'core/testing', 'electron', 'renderer']) {
    write(`${folder}/leaf.ts`, '');
  }
  write('node_modules/electron/index.js', '');
  write('core/run/egg.ts', "import './hen';");
  for (const [file, target] of [...BREACHES.map((breach) => breach.slice(1)), ...ALLOWED]) {
    write(file, `import '${target}';`);
  }

  const cruiser = path.join(ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const flags = ['--config', path.join(ROOT, '.dependency-cruiser.js'), '--output-type', 'json'];
  const args = [cruiser, ...flags, 'core', 'electron', 'renderer'];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: project });
  violations = JSON.parse(stdout).summary.violations;
  rmSync(project, { recursive: true });
}, 60_000);

const brokenBy = (file: string) =>
  violations.filter(({ from }) => from === file).map(({ rule }) => rule.name);

test.each(BREACHES)('%s catches %s importing %s', (rule, file) => {
  // A cycle is reported once, at either of its ends.
  expect([...brokenBy(file), ...brokenBy(file.replace('hen', 'egg'))]).toContain(rule);
});

test.each(ALLOWED)('%s may import %s', (file) => {
  expect(brokenBy(file)).toEqual([]);
});

test('every rule is shown to fail', () => {
  const rules = config.forbidden.map(({ name }) => name);
  expect(new Set(BREACHES.map(([rule]) => rule))).toEqual(new Set(rules));
});
