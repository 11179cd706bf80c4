import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { npm, ROOT, run } from './run.js';

const SOURCES = ['assets', 'core', 'electron', 'renderer', 'package.json', 'package-lock.json'];
const OUTPUTS = ['dist/cli', 'dist/electron', 'dist/renderer'];
const RECORD = path.join(ROOT, '.cache', 'last-build');

/** Builds unless both the sources and the outputs are as the last build left them. */
export function buildIfStale() {
  const sources = fingerprint(ROOT, SOURCES);
  const state = () => `${sources} ${fingerprint(ROOT, OUTPUTS)}`;
  if (existsSync(RECORD) && readFileSync(RECORD, 'utf8') === state()) return;
  console.log('Building…');
  run(...npm('run', '--silent', 'build'));
  mkdirSync(path.dirname(RECORD), { recursive: true });
  writeFileSync(RECORD, state());
}

/**
 * Changes whenever a file at or under the paths is added, removed or modified.
 * @param {string} root
 * @param {string[]} paths
 * @returns {string}
 */
export function fingerprint(root, paths) {
  const lines = paths.flatMap((name) => describe(path.join(root, name)));
  return createHash('sha256').update(lines.sort().join('\n')).digest('hex');
}

/**
 * @param {string} file
 * @returns {string[]}
 */
function describe(file) {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [`${file} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(file).flatMap((name) => describe(path.join(file, name)));
}
