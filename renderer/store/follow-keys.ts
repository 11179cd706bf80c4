import type { Unsubscribe } from '../host/host';

/** Returns a function that, given the keys now wanted, starts the new ones and stops those gone. */
export function followKeys(start: (key: string) => Unsubscribe): (keys: Iterable<string>) => void {
  const running = new Map<string, Unsubscribe>();
  return (keys) => {
    const wanted = new Set(keys);
    for (const [key, stop] of running) {
      if (wanted.has(key)) continue;
      stop();
      running.delete(key);
    }
    for (const key of wanted) if (!running.has(key)) running.set(key, start(key));
  };
}
