/** How long a run keeps the thread before the event loop may deliver a message or a signal. */
const TURN_MILLISECONDS = 10;

/** Node has `setImmediate`, and a web worker has not. */
const platform: object & { readonly setImmediate?: (task: () => void) => unknown } = globalThis;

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

/** Not a timer, which browsers delay by 4 ms, and by far more in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (platform.setImmediate) {
      platform.setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(null);
  });
}
