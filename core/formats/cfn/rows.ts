import type { Span } from '../diagnostic';
import { hasLineBreak } from './syntax/lines';
import type { List } from './syntax/outline';
import { Scanner } from './syntax/scanner';

/** The words of a list that share a line. */
export interface Row extends Span {
  readonly length: number;
}

/** Any layout is legal, but once a count is wrong, the rows are evidence of where. */
export function* rowsOf(list: List, text: Uint8Array): Generator<Row, void> {
  const scanner = new Scanner(text).seek(list.start + 1);
  let [start, end, length] = [0, 0, 0];
  for (let index = 0; index < list.length; index++) {
    scanner.next();
    if (length > 0 && hasLineBreak(text, end, scanner.start)) {
      yield { start, end, length };
      length = 0;
    }
    if (length++ === 0) start = scanner.start;
    end = scanner.end;
  }
  if (length > 0) yield { start, end, length };
}

/** The rows that hold no whole number of `width` words, if the list has rows and most do. */
export function raggedRows(list: List, width: number, text: Uint8Array): Row[] {
  const ragged: Row[] = [];
  let regular = 0;
  for (const row of rowsOf(list, text)) {
    if (row.length % width === 0) regular++;
    else if (ragged.push(row) > regular + 100) return [];
  }
  return ragged.length <= regular ? ragged : [];
}

/** The number of words on each line, if the list has several lines and they all agree. */
export function commonRowLength(list: List, text: Uint8Array): number | undefined {
  let common: number | undefined;
  for (const { length } of rowsOf(list, text)) {
    common ??= length;
    if (length !== common) return undefined;
  }
  return common === list.length ? undefined : common;
}

/** The span of the word at `index` in a list. */
export function wordAt(list: List, index: number, text: Uint8Array): Span {
  const scanner = new Scanner(text).seek(list.start + 1);
  for (let skipped = 0; skipped <= index; skipped++) scanner.next();
  return scanner.span();
}
