import { headShape, startsFunction, type HeadShape } from './head-shape';
import type { Lines } from './lines';

/** A function: its head is on `line`, and the lines from there to `end` are its body. */
export interface Block {
  readonly shape: HeadShape;
  readonly line: number;
  readonly end: number;
}

/** What decides about a line that a count takes for a tuple, and that has the shape of a head. */
type Trust = 'counts' | 'shapes';

/** Divides the lines from `first` on into functions. */
export function blocksFrom(lines: Lines, first: number, trust: Trust): Block[] {
  const blocks: Block[] = [];
  for (let line = first; line < lines.count; line = blocks[blocks.length - 1].end) {
    blocks.push(blockAt(lines, line, trust));
  }
  return blocks;
}

function blockAt(lines: Lines, line: number, trust: Trust): Block {
  const shape = headShape(lines.values(line));
  let end = line + 1;
  switch (shape.kind) {
    case 'table':
      if (trust === 'counts' && countHolds(lines, line, shape.arity + 1, shape.tupleCount)) {
        return { shape, line, end: end + shape.tupleCount };
      }
      while (isTuple(lines, end, shape.arity + 1, end - line > shape.tupleCount)) end++;
      break;
    case 'keyword':
      while (end < lines.count && !startsFunction(lines, end)) end++;
      break;
    case 'damaged':
      while (isUnderDamagedHead(lines, end, line)) end++;
      break;
    case 'inline':
      break;
  }
  return { shape, line, end };
}

/** Whether the count leads to the next function, over at most one line of the wrong width. */
function countHolds(lines: Lines, head: number, width: number, tupleCount: number): boolean {
  const end = head + 1 + tupleCount;
  if (!(tupleCount > 0 && end <= lines.count)) return false;
  let misfits = 0;
  for (let line = head + 1; line < end; line++) {
    if (lines.width(line) !== width && ++misfits > 1) return false;
  }
  return end === lines.count || startsFunction(lines, end);
}

function isTuple(lines: Lines, line: number, width: number, beyondCount: boolean): boolean {
  if (line >= lines.count) return false;
  if (lines.width(line) !== width) {
    return !beyondCount && !startsFunction(lines, line);
  }
  const amongEquals = lines.width(line + 1) === width;
  if (!beyondCount) return amongEquals || !opensTuples(lines, line);
  if (startsFunction(lines, line)) return false;
  return amongEquals || line + 1 === lines.count || startsFunction(lines, line + 1);
}

/** Whether the line is a head with tuples under it, rather than a tuple followed by a head. */
function opensTuples(lines: Lines, line: number): boolean {
  if (lines.width(line + 1) !== lines.width(line) - 2) return false;
  // A short last line is more likely a tuple that was cut off, unless it completes this table.
  if (line + 2 === lines.count && lines.values(line).at(-1) !== 1) return false;
  return startsFunction(lines, line) && !startsFunction(lines, line + 1);
}

function isUnderDamagedHead(lines: Lines, line: number, head: number): boolean {
  const width = lines.width(head + 1);
  if (line >= lines.count || lines.width(line) !== width) return false;
  if (line > head + 1) return isTuple(lines, line, width, false);
  const fitsArity = width === Math.abs(lines.values(head)[0]) + 1;
  return fitsArity || !startsFunction(lines, line);
}
