/** The web worker of one run. */
import type { RunCommand } from '../../../core/run/messages';
import { serveRun } from '../../../core/run/session';

const obey = serveRun(
  (message) => postMessage(message),
  () => null,
);
addEventListener('message', (event: MessageEvent<RunCommand>) => obey(event.data));
