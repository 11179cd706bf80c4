import type { RunMessage, RunRequest } from '../../core/run/messages';
import type { Host } from '../host/host';

/** How long a solver has to end by itself after Stop, and to send what it last found. */
export const STOP_GRACE_MS = 150;

export interface SolverLink {
  pause(): void;
  resume(): void;
  /** Messages may still come, for `STOP_GRACE_MS` at most. */
  stop(): void;
  /** No message follows. */
  close(): void;
}

export interface SolverListener {
  onMessage(message: RunMessage): void;
  /** Called once, however the solver ends. */
  onClosed(): void;
}

/** Starts a solver on a request, and sees to it that the solver does not outlive its run. */
export function linkSolver(
  host: Pick<Host, 'startSolver'>,
  request: RunRequest,
  listener: SolverListener,
): SolverLink {
  let closed = false;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  const connection = host.startSolver((message) => {
    listener.onMessage(message);
    if (isLast(message)) close();
  });
  connection.send({ type: 'start', request });

  function send(type: 'pause' | 'resume' | 'stop'): void {
    if (!closed) connection.send({ type });
  }

  function close(): void {
    if (closed) return;
    closed = true;
    clearTimeout(deadline);
    connection.close();
    listener.onClosed();
  }

  return {
    pause: () => send('pause'),
    resume: () => send('resume'),
    stop() {
      send('stop');
      deadline ??= setTimeout(close, STOP_GRACE_MS);
    },
    close,
  };
}

function isLast(message: RunMessage): boolean {
  switch (message.type) {
    case 'model':
      return false;
    case 'batch':
      return message.events.at(-1)?.type === 'end';
    case 'invalid':
    case 'failed':
      return true;
  }
}
