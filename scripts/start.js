/** `npm start [-- FILE…]` */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildIfStale } from './build.js';
import { installIfNeeded } from './packages.js';
import { ROOT } from './run.js';

installIfNeeded();
buildIfStale();

// A signal to npm ends only the shell that it put between us, so that counts as one too.
const parent = process.ppid;
const orphanCheck = setInterval(() => {
  if (process.ppid === parent) return;
  clearInterval(orphanCheck);
  process.kill(process.pid, 'SIGTERM');
}, 500).unref();

// npm has moved to the project's root, but the user's paths start where the user was.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'ide');
await import(pathToFileURL(path.join(ROOT, 'dist/cli/minplus.cjs')).href);
