export const LINE_ENDS = ['LF', 'CRLF', 'CR'] as const;
export type LineEnd = (typeof LINE_ENDS)[number];

const CHARACTERS: Readonly<Record<LineEnd, string>> = { LF: '\n', CRLF: '\r\n', CR: '\r' };

/** The text with LF throughout, and the line end that it mostly had. */
export function normaliseLineEnds(text: string): { text: string; lineEnd: LineEnd } {
  if (!text.includes('\r')) return { text, lineEnd: 'LF' };
  const counts = { LF: 0, CRLF: 0, CR: 0 };
  const normalised = text.replace(/\r\n?|\n/g, (end) => {
    counts[end === '\n' ? 'LF' : end === '\r' ? 'CR' : 'CRLF']++;
    return '\n';
  });
  const lineEnd = LINE_ENDS.reduce((most, end) => (counts[end] > counts[most] ? end : most));
  return { text: normalised, lineEnd };
}

export function applyLineEnd(text: string, lineEnd: LineEnd): string {
  return lineEnd === 'LF' ? text : text.replaceAll('\n', CHARACTERS[lineEnd]);
}
