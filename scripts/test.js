/** `npm test`: the unit tests, then the end-to-end tests. */
import { spawnSync } from 'node:child_process';
import { buildIfStale } from './build.js';
import { installIfNeeded } from './packages.js';
import { npm, run } from './run.js';

installIfNeeded();
buildIfStale();
run(...npm('run', '--silent', 'test:unit'));

// A virtual display lets Electron run on a server, and keeps its windows off a desktop.
const [program, args] = npm('run', '--silent', 'test:e2e');
if (spawnSync('xvfb-run', ['--help']).status === 0) {
  run('xvfb-run', ['--auto-servernum', '--server-args=-screen 0 1920x1080x24', program, ...args]);
} else {
  run(program, args);
}
