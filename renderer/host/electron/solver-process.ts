import type { RunCommand, RunMessage } from '../../../core/run/messages';
import { Mailbox } from '../mailbox';
import type { Solver } from '../solver-connection';
import type { Bridge } from './bridge';

/** Starts a utility process, and talks to it over a port that bypasses the main process. */
export function launchSolverProcess(
  bridge: Bridge,
  receive: (message: RunMessage) => void,
): Solver {
  const run = crypto.randomUUID();
  const commands = new Mailbox<RunCommand>();
  const arrival = portOf(run);
  void arrival.then((port) => {
    port.onmessage = (event: MessageEvent<RunMessage>) => receive(event.data);
    commands.listen((command) => port.postMessage(command));
  });
  const unsubscribe = bridge.on('solverDied', (deadRun, reason) => {
    if (deadRun === run) receive({ type: 'failed', reason });
  });
  bridge.startSolver(run);

  return {
    send: (command) => commands.post(command),
    terminate() {
      unsubscribe();
      void bridge.endSolver(run);
      void arrival.then((port) => port.close());
    },
  };
}

function portOf(run: string): Promise<MessagePort> {
  return new Promise((resolve) => {
    window.addEventListener('message', function take(event) {
      if (event.source !== window || event.data !== run) return;
      window.removeEventListener('message', take);
      resolve(event.ports[0]);
    });
  });
}
