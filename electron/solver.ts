/** The utility process of one run. Its first message brings the port to the page. */
import { webcrypto } from 'node:crypto';
import { constants, setPriority } from 'node:os';
import type { RunCommand } from '../core/run/messages';
import { serveRun } from '../core/run/session';

// Node 18 has no global `crypto`, with which the SHA-256 checksum of an xz archive is verified.
if (!('crypto' in globalThis)) Object.assign(globalThis, { crypto: webcrypto });

// Where cores are few, typing comes before solving.
try {
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // The app already runs at a lower priority still, and may not raise it.
}

process.parentPort.once('message', ({ ports: [port] }) => {
  const obey = serveRun(
    (message) => port.postMessage(message),
    () => process.memoryUsage.rss(),
  );
  port.on('message', ({ data }) => obey(data as RunCommand));
  port.on('close', () => process.exit());
  port.start();
});
