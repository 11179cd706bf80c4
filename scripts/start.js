/** `npm start [-- FILE…]` */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildIfStale } from './build.js';
import { installIfNeeded } from './packages.js';
import { ROOT } from './run.js';

installIfNeeded();
buildIfStale();

// npm has moved to the project's root, but the user's paths start where the user was.
process.chdir(process.env.INIT_CWD ?? '.');
// The command runs in this very process, so that the signals which npm passes on reach it.
process.argv.splice(2, 0, 'ide');
await import(pathToFileURL(path.join(ROOT, 'dist/cli/minplus.cjs')).href);
