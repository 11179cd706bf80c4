import type { Diagnostic } from '../../core/formats/diagnostic';
import type { Cursor } from '../editor/editor-slice';

function compare(a: Cursor, b: Cursor): number {
  return a.line - b.line || a.column - b.column;
}

/** The first problem after the cursor, or the last one before it, going round at the ends. */
export function neighbouringProblem(
  problems: readonly Diagnostic[],
  cursor: Cursor,
  step: 1 | -1,
): Diagnostic | undefined {
  const ordered = [...problems].sort((a, b) => step * compare(a, b));
  return ordered.find((problem) => step * compare(problem, cursor) > 0) ?? ordered.at(0);
}
