import type { RunMessage } from '../../../core/run/messages';
import type { Solver } from '../solver-connection';

export function launchSolverWorker(receive: (message: RunMessage) => void): Solver {
  const worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = (event: MessageEvent<RunMessage>) => receive(event.data);
  worker.onerror = (event: Event) => {
    event.preventDefault();
    const reason =
      event instanceof ErrorEvent
        ? `The solver crashed: ${event.message}`
        : 'The solver could not be loaded. Is “minplus ide” still running?';
    receive({ type: 'failed', reason });
  };
  return {
    send: (command) => worker.postMessage(command),
    terminate: () => worker.terminate(),
  };
}
