/** What only a real process can show: signals, pipes and the exit status. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { BROKEN_WCSP, endlessWcsp, SMALL_WCSP } from '../testing/model-texts';
import { scratchFolder } from '../testing/scratch-folder';

const outDir = mkdtempSync(join(tmpdir(), 'minplus-cli-'));
const script = join(outDir, 'minplus.cjs');

beforeAll(
  () => build({ configFile: 'core/vite.config.ts', build: { outDir, emptyOutDir: false } }),
  120_000,
);
afterAll(() => rmSync(outDir, { recursive: true }));

const eventually = (check) => vi.waitUntil(check, { timeout: 30_000 });
const runSync = (args, options) =>
  spawnSync(process.execPath, [script, ...args], { encoding: 'utf8', ...options });

function startEndless(...flags) {
  const path = scratchFolder({ 'a.wcsp': endlessWcsp() });
  const child = spawn(process.execPath, [script, 'a.wcsp', ...flags], { cwd: path() });
  onTestFinished(() => child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (data) => (output.stdout += data));
  child.stderr.on('data', (data) => (output.stderr += data));
  const evaluate = () => runSync(['eval', 'a.wcsp', 'sol'], { cwd: path() }).stdout;
  return { child, output, path, evaluate, closed: once(child, 'close') };
}

test('it is a script that reads a pipe and sets its exit status', () => {
  expect(readFileSync(script, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  const solved = runSync(['--stdin=wcsp', '--json'], { input: SMALL_WCSP });
  expect([solved.status, JSON.parse(solved.stdout).objective]).toEqual([0, '3']);
  expect(runSync(['--stdin=wcsp'], { input: BROKEN_WCSP }).status).toBe(1);
  expect(runSync(['-k=9'])).toMatchObject({
    status: 2,
    stderr: 'minplus: -k=9: expected 0, 1, 2, 3 or 4\n',
  });
});

test.each(['SIGINT', 'SIGTERM'])('%s ends the search and still writes -w', async (signal) => {
  const { child, output, evaluate, closed } = startEndless('-w');
  await eventually(() => output.stdout.includes('New solution'));
  child.kill(signal);
  expect(await closed).toEqual([0, null]);
  expect(output.stdout).toContain(`Primal bound: ${evaluate().trim()} in`);
});

test('a run that is killed outright leaves a solution in -w', async () => {
  const { child, path, evaluate, closed } = startEndless('-w');
  await eventually(() => existsSync(path('sol')));
  child.kill('SIGKILL');
  await closed;
  expect(evaluate()).toMatch(/^\d+\n$/);
});

test('a closed pipe ends the run quietly', async () => {
  const { child, output, closed } = startEndless();
  child.stdout.destroy();
  expect(await closed).toEqual([0, null]);
  expect(output.stderr).toBe('');
});

test('output that cannot be written is reported, and -w is still written', () => {
  const path = scratchFolder({ 'a.wcsp': SMALL_WCSP, log: '' });
  const readOnly = openSync(path('log'), 'r');
  onTestFinished(() => closeSync(readOnly));
  const result = runSync(['a.wcsp', '-w'], { cwd: path(), stdio: ['ignore', readOnly, 'pipe'] });
  expect(result.status).toBe(2);
  expect(result.stderr).toMatch(/^minplus: cannot write standard output: .*\n$/);
  expect(readFileSync(path('sol'), 'utf8')).toBe('0 1\n');
});

test('long output arrives whole', () => {
  const path = scratchFolder({ 'a.wcsp': SMALL_WCSP });
  const { stdout } = runSync(['eval', path('a.wcsp'), '-'], { input: '1 1\n'.repeat(100_000) });
  expect(stdout).toHaveLength(400_000);
});
