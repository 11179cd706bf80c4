import { KEYWORD_MARK } from '../keyword';
import type { Lines } from './lines';

/** The arity, the default cost and the number of tuples. */
export const HEAD_TOKENS_BESIDE_SCOPE = 3;

/** What a line is if it begins a function, judged by the number of its tokens. */
export type HeadShape =
  | { readonly kind: 'table'; readonly arity: number; readonly tupleCount: number }
  /** A whole table on one line. */
  | { readonly kind: 'inline'; readonly arity: number }
  /** `arity` is the number of variables actually listed. */
  | { readonly kind: 'keyword'; readonly arity: number }
  | { readonly kind: 'damaged' };

export function headShape(values: readonly number[]): HeadShape {
  const arity = Math.abs(values[0]);
  const tupleCount = values[arity + 2];
  const mark = values.findIndex(
    (value, at) => at > 0 && value === KEYWORD_MARK && Number.isNaN(values.at(at + 1) ?? 0),
  );
  if (mark > 0) return { kind: 'keyword', arity: mark - 1 };

  const surplus = values.length - arity - HEAD_TOKENS_BESIDE_SCOPE;
  if (surplus === 0) return { kind: 'table', arity, tupleCount };
  if (surplus > 0 && surplus === tupleCount * (arity + 1)) return { kind: 'inline', arity };
  return { kind: 'damaged' };
}

/** Whether the line has the shape of a head, and the next line bears that out. */
export function startsFunction(lines: Lines, line: number): boolean {
  const values = lines.values(line);
  const shape = headShape(values);
  if (shape.kind !== 'table') return shape.kind !== 'damaged';
  if (new Set(values.slice(1, 1 + shape.arity)).size < shape.arity) return false;
  // A tuple such as `0 3 2` has the shape of a constant, but no constant has two tuples.
  if (shape.arity === 0 && shape.tupleCount > 1) return false;
  if (shape.tupleCount > 0) return lines.width(line + 1) === shape.arity + 1;
  return line + 1 === lines.count || headShape(lines.values(line + 1)).kind !== 'damaged';
}
