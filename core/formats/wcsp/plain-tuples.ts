// The hot loop. Nearly every byte of a large file is in a valid tuple of small plain integers on
// a line of its own, and those are read here without a call for each token.
import type { Scanner } from './scanner';

export interface TupleSink {
  addValue(value: number): void;
  /** Ends a tuple. */
  addCost(cost: number): void;
}

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const ZERO = 48;
const NINE = 57;

/**
 * Reads up to `limit` such tuples, and returns how many. It stops before any other tuple and
 * reports nothing, leaving that one to the general reader.
 */
export function readPlainTuples(
  token: Scanner,
  sizes: readonly number[],
  bound: number,
  limit: number,
  sink: TupleSink,
): number {
  const { text } = token;
  const arity = sizes.length;
  const values = sizes.slice();
  let end = token.end;
  let rows = 0;
  tuples: for (; rows < limit; rows++) {
    let offset = end;
    let byte = text[offset];
    while (byte === SPACE || byte === TAB) byte = text[++offset];
    if (byte !== LINE_FEED && byte !== CARRIAGE_RETURN) break;
    while (byte <= SPACE) byte = text[++offset];

    for (let position = 0; position < arity; position++) {
      if (!(byte >= ZERO && byte <= NINE)) break tuples;
      let value = byte - ZERO;
      while ((byte = text[++offset]) >= ZERO && byte <= NINE) value = value * 10 + (byte - ZERO);
      if (!(value < sizes[position])) break tuples;
      values[position] = value;
      while (byte === SPACE || byte === TAB) byte = text[++offset];
    }

    if (!(byte >= ZERO && byte <= NINE)) break;
    let cost = byte - ZERO;
    while ((byte = text[++offset]) >= ZERO && byte <= NINE) cost = cost * 10 + (byte - ZERO);
    const costEnd = offset;
    while (byte === SPACE || byte === TAB) byte = text[++offset];
    if ((byte !== LINE_FEED && byte !== CARRIAGE_RETURN) || cost > Number.MAX_SAFE_INTEGER) break;

    for (let position = 0; position < arity; position++) sink.addValue(values[position]);
    sink.addCost(cost >= bound ? Infinity : cost);
    end = costEnd;
  }
  if (rows > 0) token.seek(end);
  return rows;
}
