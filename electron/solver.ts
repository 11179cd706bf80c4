/** The utility process of one run. Its first message brings the port to the page. */
import type { RunCommand } from '../core/run/messages';
import { serveRun } from '../core/run/session';

process.parentPort.once('message', ({ ports: [port] }) => {
  const obey = serveRun(
    (message) => port.postMessage(message),
    () => process.memoryUsage.rss(),
  );
  port.on('message', ({ data }) => obey(data as RunCommand));
  port.on('close', () => process.exit());
  port.start();
});
