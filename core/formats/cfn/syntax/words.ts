const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|(["\\/bfnrt]))/g;
const CONTROLS: Partial<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** No name is this long, and an engine may refuse to make a string of a whole file. */
const MAX_WORD_BYTES = 2 ** 20;

const decoder = new TextDecoder();

/** Models repeat a few names millions of times, so recent words are kept by their hash. */
const recentWords = new Array<string>(4096).fill('');

/** The text of a word. JSON escapes count only in quotes. */
export function decodeWord(text: Uint8Array, start: number, end: number, quoted: boolean): string {
  let hash = 0;
  let plain = end - start <= 64;
  for (let offset = start; plain && offset < end; offset++) {
    hash = (Math.imul(hash, 31) + text[offset]) | 0;
    plain = text[offset] < 0x80 && text[offset] !== 0x5c;
  }
  if (!plain) {
    const word = decoder.decode(text.subarray(start, Math.min(end, start + MAX_WORD_BYTES)));
    return quoted ? unescaped(word) : word;
  }
  const slot = hash & (recentWords.length - 1);
  if (!spells(recentWords[slot], text, start, end)) {
    const codes: number[] = [];
    for (let offset = start; offset < end; offset++) codes.push(text[offset]);
    recentWords[slot] = String.fromCharCode(...codes);
  }
  return recentWords[slot];
}

export function isNumber(word: string): boolean {
  return NUMBER.test(word);
}

export function looksLikeCost(word: string): boolean {
  return NUMBER.test(word) || /^[+-]?inf(?:inity)?$/i.test(word);
}

function spells(word: string, text: Uint8Array, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let index = 0; index < word.length; index++) {
    if (word.charCodeAt(index) !== text[start + index]) return false;
  }
  return true;
}

function unescaped(word: string): string {
  return word.replace(ESCAPE, (_, code: string | undefined, letter: string) =>
    code === undefined ? (CONTROLS[letter] ?? letter) : String.fromCharCode(parseInt(code, 16)),
  );
}
