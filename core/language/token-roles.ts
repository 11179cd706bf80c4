import { LineIndex, utf16Length } from '../formats/text/line-index';
import { Scanner } from '../formats/wcsp/scanner';
import { markRoles, ROLE } from './wcsp-roles';

/** In the order of their indices. */
export const TOKEN_ROLES: readonly string[] = Object.keys(ROLE);

export interface TokenRoles {
  /** Line, column, length and role index for each token of these lines, which count from 1. */
  rolesIn(firstLine: number, lastLine: number): Uint32Array;
}

/** An editor draws no more of a line than this, and a whole model may be one line. */
const MAX_LINE_BYTES = 40_000;

const HASH = 35;

/** What each token of a wcsp text stands for, even if the text is wrong. */
export function wcspTokenRoles(text: Uint8Array): TokenRoles {
  const roles = markRoles(text);
  const lines = new LineIndex(text);
  return {
    rolesIn(firstLine, lastLine) {
      const found: number[] = [];
      for (let line = Math.max(firstLine, 1); line <= lastLine; line++) {
        const span = lines.spanOfLine(line);
        if (!span) break;
        const end = Math.min(span.end, span.start + MAX_LINE_BYTES);
        addLine(found, line, text.subarray(span.start, end), roles.subarray(span.start, end));
      }
      return Uint32Array.from(found);
    },
  };
}

function addLine(found: number[], line: number, text: Uint8Array, roles: Uint8Array): void {
  let offset = 0;
  let column = 1;
  const add = (start: number, end: number, role: number): void => {
    column += utf16Length(text, offset, start);
    const length = utf16Length(text, start, end);
    found.push(line, column, length, role);
    column += length;
    offset = end;
  };

  const token = new Scanner(text);
  while (token.next()) add(token.start, token.end, roles[token.start]);
  const comment = text.indexOf(HASH, offset);
  if (comment >= 0) add(comment, text.findLastIndex((byte) => byte > 32) + 1, ROLE.comment);
}
