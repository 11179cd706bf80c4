/** A pause between keys that is longer than this ends a spell of typing. */
const LULL_MS = 500;

let lastKeyAt = -Infinity;
addEventListener('keydown', ({ timeStamp }) => (lastKeyAt = timeStamp), { capture: true });

/** For work that can wait, and would make the keys lag. */
export function isUserTyping(): boolean {
  return performance.now() - lastKeyAt < LULL_MS;
}
