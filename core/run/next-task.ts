/** Node has `setImmediate`, and a web worker has not. */
const platform: object & { readonly setImmediate?: (task: () => void) => unknown } = globalThis;

/** Gives the event loop a turn. Not a timer, which browsers delay by 4 ms, and by far more in a hidden tab. */
export function nextTask(): Promise<void> {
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
