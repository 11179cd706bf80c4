import { nextTask } from './next-task';

/** How long a run keeps the thread before the event loop may deliver a message or a signal. */
const TURN_MILLISECONDS = 10;

export interface RunListener<Event> {
  onEvent?(event: Event): void;
  /** Whether the turn is to end now, however short it was. */
  wantsTurn?(): boolean;
  /** The run waits for it. */
  betweenTurns(): Promise<void> | void;
}

/** Takes a run to its end without starving the event loop. */
export async function driveRun<Event extends { readonly type: string }>(
  events: Iterable<Event>,
  listener: RunListener<Event>,
): Promise<void> {
  let turnStart = performance.now();
  for (const event of events) {
    listener.onEvent?.(event);
    const due = performance.now() - turnStart >= TURN_MILLISECONDS || listener.wantsTurn?.();
    if (event.type === 'end' || !due) continue;
    await nextTask();
    await listener.betweenTurns();
    turnStart = performance.now();
  }
}
