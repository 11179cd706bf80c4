import { MAX_FINDINGS } from '../limits';
import type { Head } from './function-reader';
import type { Report } from './report';
import { Scanner } from './scanner';

/** Finds the given rows of a table again, so that the fast path need keep no positions. */
export function warnOfRepeats(
  text: Uint8Array,
  head: Head,
  rows: readonly number[],
  report: Report,
): void {
  if (report.errors.length > 0) return;
  const token = new Scanner(text);
  token.seek(head.end);
  const remaining = new Set(rows.slice(0, MAX_FINDINGS - report.warnings.length));
  for (let row = 0; remaining.size > 0; row++) {
    token.next();
    const { start } = token;
    const values = head.scope.map(() => {
      const { value } = token;
      token.next();
      return value;
    });
    if (!remaining.delete(row)) continue;
    const message = `the tuple (${values.join(', ')}) is already listed; its last cost counts`;
    report.warn({ start, end: token.end }, 'repeated-tuple', message);
  }
}
