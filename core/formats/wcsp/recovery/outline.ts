// Divides a text into its parts by the widths of its lines, trusting counts only where the lines
// agree with them. It assumes the usual layout, and says how well the text bore that out.
import { HEADER_TOKENS } from '../preamble';
import { blocksFrom, type Block } from './blocks';
import { startsFunction } from './head-shape';
import type { Lines } from './lines';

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
  const { end, functionCount, ...preamble } = outlinePreamble(lines);
  // A damaged tuple can look just like a head. The number of functions tells which it is.
  let blocks = blocksFrom(lines, end, 'counts');
  if (blocks.length < functionCount) {
    const others = blocksFrom(lines, end, 'shapes');
    if (others.length <= functionCount) blocks = others;
  }
  let balance = (preamble.headerWidth === HEADER_TOKENS ? 1 : -MISFIT_WEIGHT) + 1;
  for (const block of blocks) balance += fitOf(lines, block);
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

interface PreambleOutline extends Omit<Outline, 'lines' | 'blocks'> {
  readonly end: number;
  /** As announced, or `NaN`. */
  readonly functionCount: number;
}

function outlinePreamble(lines: Lines): PreambleOutline {
  const headerEnd = endOfTokens(lines, 0, HEADER_TOKENS) ?? 1;
  const header = Array.from({ length: headerEnd }, (_, line) => lines.values(line)).flat();
  const announced = header.length === HEADER_TOKENS ? header[1] : NaN;
  const functionCount = header.length >= HEADER_TOKENS ? header[3] : NaN;
  if (header[1] > 1 && header.length === HEADER_TOKENS + header[1] && startsFunction(lines, 1)) {
    return {
      headerWidth: HEADER_TOKENS,
      domainCount: header[1],
      domainLine: 0,
      end: 1,
      functionCount,
    };
  }

  const exactEnd = endOfTokens(lines, headerEnd, announced);
  const believed =
    exactEnd !== undefined && (exactEnd <= headerEnd + 1 || !startsFunction(lines, headerEnd + 1));
  const end = believed ? exactEnd : endOfDomains(lines, headerEnd);
  let domainCount = 0;
  for (let line = headerEnd; line < end; line++) domainCount += lines.width(line);
  return { headerWidth: header.length, domainCount, domainLine: headerEnd, end, functionCount };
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
