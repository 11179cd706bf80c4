import type { RunCommand, RunMessage } from '../../core/run/messages';
import type { SolverConnection } from './host';

/** A process or a worker that serves one run. */
export interface Solver {
  send(command: RunCommand): void;
  terminate(): void;
}

/** Connects to a solver, and ends it as soon as it has said its last word. */
export function connectSolver(
  launch: (receive: (message: RunMessage) => void) => Solver,
  onMessage: (message: RunMessage) => void,
): SolverConnection {
  let open = true;
  const solver = launch((message) => {
    if (!open) return;
    if (isLast(message)) close();
    onMessage(message);
  });

  function send(command: RunCommand): void {
    if (open) solver.send(command);
  }

  function close(): void {
    if (open) solver.terminate();
    open = false;
  }

  return { send, close };
}

function isLast(message: RunMessage): boolean {
  switch (message.type) {
    case 'model':
    case 'halted':
    case 'unreached':
      return false;
    case 'batch':
      return message.events.at(-1)?.type === 'end';
    case 'invalid':
    case 'failed':
      return true;
  }
}
