export function isLineBreak(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d;
}

/** The indentation of the line that holds `offset`. */
export function indentationAt(text: Uint8Array, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text[start - 1])) start--;
  let end = start;
  while (isIndent(text[end])) end++;
  return end - start;
}

export function beginsLine(text: Uint8Array, offset: number): boolean {
  let start = offset;
  while (isIndent(text[start - 1])) start--;
  return start === 0 || isLineBreak(text[start - 1]);
}

export function hasLineBreak(text: Uint8Array, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) {
    if (isLineBreak(text[offset])) return true;
  }
  return false;
}

function isIndent(byte: number): boolean {
  return byte === 0x20 || byte === 0x09;
}
