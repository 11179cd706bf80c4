// Divides a text into its parts by the widths of its lines, trusting counts only where the lines
// agree with them. It assumes the usual layout, and says how well the text bore that out.
import { HEADER_TOKENS } from '../preamble';
import { headShape, startsFunction, type HeadShape } from './head-shape';
import type { Lines } from './lines';

/** A function: its head is on `line`, and the lines from there to `end` are its body. */
export interface Block {
  readonly shape: HeadShape;
  readonly line: number;
  readonly end: number;
}

export interface Outline {
  readonly lines: Lines;
  /** The tokens on the header's lines, but for domain sizes. */
  readonly headerWidth: number;
  /** How many domain sizes are listed. */
  readonly domainCount: number;
  /** The line on which they begin. */
  readonly domainLine: number;
  readonly blocks: readonly Block[];
}

/** Undefined if the text is not laid out with a head or a tuple on each line. */
export function outlineOf(lines: Lines): Outline | undefined {
  const { end, ...preamble } = outlinePreamble(lines);
  const blocks: Block[] = [];
  let balance = (preamble.headerWidth === HEADER_TOKENS ? 1 : -MISFIT_WEIGHT) + 1;
  for (let line = end; line < lines.count;) {
    const block = blockAt(lines, line);
    blocks.push(block);
    balance += fitOf(lines, block);
    line = block.end;
  }
  return balance >= 0 ? { lines, ...preamble, blocks } : undefined;
}

/** The layout is believed if this many lines fit it for each that does not. */
const MISFIT_WEIGHT = 2;

function fitOf(lines: Lines, { shape, line, end }: Block): number {
  let fit = shape.kind === 'damaged' ? -MISFIT_WEIGHT : 1;
  for (let row = line + 1; row < end && shape.kind !== 'keyword'; row++) {
    const width = lines.width(row);
    const fits = shape.kind === 'table' ? width === shape.arity + 1 : width > 1;
    fit += fits ? 1 : -MISFIT_WEIGHT;
  }
  return fit;
}

function outlinePreamble(lines: Lines): Omit<Outline, 'lines' | 'blocks'> & { end: number } {
  const headerEnd = endOfTokens(lines, 0, HEADER_TOKENS) ?? 1;
  const header = Array.from({ length: headerEnd }, (_, line) => lines.values(line)).flat();
  const announced = header.length === HEADER_TOKENS ? header[1] : NaN;
  if (header[1] > 1 && header.length === HEADER_TOKENS + header[1] && startsFunction(lines, 1)) {
    return { headerWidth: HEADER_TOKENS, domainCount: header[1], domainLine: 0, end: 1 };
  }

  const exactEnd = endOfTokens(lines, headerEnd, announced);
  const believed =
    exactEnd !== undefined && (exactEnd <= headerEnd + 1 || !startsFunction(lines, headerEnd + 1));
  const end = believed ? exactEnd : endOfDomains(lines, headerEnd);
  let domainCount = 0;
  for (let line = headerEnd; line < end; line++) domainCount += lines.width(line);
  return { headerWidth: header.length, domainCount, domainLine: headerEnd, end };
}

/** The line after those that hold exactly `count` tokens from `first` on, if some do. */
function endOfTokens(lines: Lines, first: number, count: number): number | undefined {
  let line = first;
  let total = 0;
  while (total < count && line < lines.count) total += lines.width(line++);
  return total === count ? line : undefined;
}

function endOfDomains(lines: Lines, first: number): number {
  const continues = (line: number): boolean =>
    line < lines.count &&
    lines.width(line) <= lines.width(first) + 1 &&
    !lines.values(line).includes(0) &&
    !startsFunction(lines, line);
  let end = Math.min(first + 1, lines.count);
  while (continues(end)) end++;
  return end;
}

function blockAt(lines: Lines, line: number): Block {
  const shape = headShape(lines.values(line));
  let end = line + 1;
  switch (shape.kind) {
    case 'table':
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
  return (
    lines.width(line + 1) === lines.width(line) - 2 &&
    startsFunction(lines, line) &&
    !startsFunction(lines, line + 1)
  );
}

function isUnderDamagedHead(lines: Lines, line: number, head: number): boolean {
  const width = lines.width(head + 1);
  if (line >= lines.count || lines.width(line) !== width) return false;
  if (line > head + 1) return isTuple(lines, line, width, false);
  const fitsArity = width === Math.abs(lines.values(head)[0]) + 1;
  return fitsArity || !startsFunction(lines, line);
}
