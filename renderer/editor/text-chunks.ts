/** Cuts a text into one or more pieces of about this length, never within a surrogate pair. */
export function textChunks(text: string, length: number): string[] {
  const chunks: string[] = [];
  let start = 0;
  do {
    let end = start + length;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    chunks.push(text.slice(start, end));
    start = end;
  } while (start < text.length);
  return chunks;
}
