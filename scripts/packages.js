import { existsSync, lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fail, npm, ROOT, run } from './run.js';

/** @typedef {{ version?: string, dependencies?: object, devDependencies?: object }} Manifest */

export function installIfNeeded() {
  const missing = missingPackages(ROOT);
  if (missing.length === 0) return;
  // Installing would empty a folder that something else is using.
  if (lstatSync(path.join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    fail(`node_modules is a link to a folder that lacks ${missing.join(', ')}`);
  }
  console.log('Installing packages…');
  run(...npm('ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'));
}

/**
 * The project's own dependencies that are not installed in their locked versions.
 * @param {string} root
 * @returns {string[]}
 */
export function missingPackages(root) {
  /** @type {{ packages: Record<string, Manifest> }} */
  const { packages } = JSON.parse(readFileSync(path.join(root, 'package-lock.json'), 'utf8'));
  const names = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
  // npm writes this file last, so without it an installation was cut short.
  if (!existsSync(path.join(root, 'node_modules', '.package-lock.json'))) return names;
  return names.filter((name) => {
    const folder = `node_modules/${name}`;
    return installedVersion(path.join(root, folder)) !== packages[folder].version;
  });
}

/**
 * @param {string} folder
 * @returns {string | null}
 */
function installedVersion(folder) {
  const manifest = path.join(folder, 'package.json');
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : null;
}
