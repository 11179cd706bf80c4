/** Key combinations in Electron's notation, matched against events and spelt for people. */

export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'
>;

export const IS_MAC = typeof navigator !== 'undefined' && navigator.userAgent.includes('Macintosh');

const MAC_SYMBOLS: Readonly<Record<string, string>> = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Cmd: '⌘' };

function parts(keys: string, isMac: boolean): string[] {
  return keys.replace('CmdOrCtrl', isMac ? 'Cmd' : 'Ctrl').split('+');
}

/** Digits, and letters of other alphabets or altered by Option, go by their place on the keyboard. */
function keyOf({ key, code }: KeyPress): string {
  if (code.startsWith('Digit')) return code.slice('Digit'.length);
  if (code.startsWith('Key') && key > '~') return code.slice('Key'.length);
  return key;
}

export function matchesKeys(keys: string, press: KeyPress, isMac = IS_MAC): boolean {
  const wanted = parts(keys, isMac);
  return (
    wanted.at(-1)?.toLowerCase() === keyOf(press).toLowerCase() &&
    wanted.includes('Ctrl') === press.ctrlKey &&
    wanted.includes('Cmd') === press.metaKey &&
    wanted.includes('Shift') === press.shiftKey &&
    wanted.includes('Alt') === press.altKey
  );
}

export function formatKeys(keys: string, isMac = IS_MAC): string {
  const names = parts(keys, isMac);
  if (!isMac) return names.join('+');
  const modifiers = Object.keys(MAC_SYMBOLS).filter((name) => names.includes(name));
  return [...modifiers.map((name) => MAC_SYMBOLS[name]), names.at(-1)].join('');
}
