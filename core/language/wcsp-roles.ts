import { isWord, KEYWORD_MARK } from '../formats/wcsp/keyword';
import { HEADER_TOKENS } from '../formats/wcsp/preamble';
import type { Block } from '../formats/wcsp/recovery/blocks';
import { Lines } from '../formats/wcsp/recovery/lines';
import { outlineOf, type Outline } from '../formats/wcsp/recovery/outline';
import { Rhythm } from '../formats/wcsp/rhythm';
import { Scanner } from '../formats/wcsp/scanner';

/** A token that nothing explains is a value, which is drawn plainly. */
export const ROLE = {
  value: 0,
  cost: 1,
  name: 2,
  'header-count': 3,
  bound: 4,
  'domain-size': 5,
  arity: 6,
  scope: 7,
  'default-cost': 8,
  'tuple-count': 9,
  keyword: 10,
  comment: 11,
} as const;

/** For each byte at which a token starts, its role: by the counts if they add up, else by lines. */
export function markRoles(text: Uint8Array): Uint8Array {
  const marker = new Marker(text);
  if (markByCounts(marker)) return marker.roles;
  const outline = outlineOf(new Lines(text));
  if (!outline) return marker.roles;
  const fresh = new Marker(text);
  markByLines(fresh, outline);
  return fresh.roles;
}

class Marker {
  readonly token: Scanner;
  readonly roles: Uint8Array;
  readonly rhythm: Rhythm;
  /** Whether a token was wanted past the end of the text. */
  ranOut = false;

  constructor(text: Uint8Array) {
    this.token = new Scanner(text);
    this.rhythm = new Rhythm(this.token);
    this.roles = new Uint8Array(text.length);
  }

  /** Gives the next token a role, and returns its value. */
  mark(role: number): number {
    if (!this.token.next()) {
      this.ranOut = true;
      return NaN;
    }
    this.roles[this.token.start] = role;
    return this.token.value;
  }

  markMany(count: number, role: number): void {
    for (let index = 0; index < count && !this.ranOut; index++) this.mark(role);
  }
}

function markByCounts(marker: Marker): boolean {
  marker.mark(ROLE.name);
  const variableCount = marker.mark(ROLE['header-count']);
  marker.mark(ROLE['header-count']);
  const functionCount = marker.mark(ROLE['header-count']);
  marker.mark(ROLE.bound);
  marker.rhythm.endRecord();
  marker.markMany(variableCount, ROLE['domain-size']);
  marker.rhythm.endRecord();
  let functions = 0;
  for (; marker.token.hasNext(); functions++) markFunction(marker);
  return functions === functionCount && !marker.ranOut && !marker.rhythm.straddlesLines;
}

function markFunction(marker: Marker): void {
  const { token, roles } = marker;
  const arity = Math.abs(marker.mark(ROLE.arity));
  marker.markMany(arity, ROLE.scope);
  const defaultCost = marker.mark(ROLE['default-cost']);
  const tupleCount = marker.mark(ROLE['tuple-count']);
  if (defaultCost === KEYWORD_MARK && isWord(token)) {
    roles[token.start] = ROLE.keyword;
    while (!token.endsLine()) markParameter(marker);
  }
  marker.rhythm.endRecord();
  for (let row = 0; row < tupleCount && !marker.ranOut; row++) {
    marker.markMany(arity, ROLE.value);
    marker.mark(ROLE.cost);
    marker.rhythm.endRecord();
  }
}

function markParameter(marker: Marker): void {
  if (Number.isNaN(marker.mark(ROLE.value))) marker.roles[marker.token.start] = ROLE.keyword;
}

function markByLines(marker: Marker, { lines, headerWidth, domainCount, blocks }: Outline): void {
  marker.markMany(Math.max(headerWidth - HEADER_TOKENS + 1, 1), ROLE.name);
  marker.markMany(Math.min(headerWidth - 1, 3), ROLE['header-count']);
  if (headerWidth >= HEADER_TOKENS) marker.mark(ROLE.bound);
  marker.markMany(domainCount, ROLE['domain-size']);
  for (const block of blocks) {
    marker.token.seek(lines.start(block.line));
    markBlock(marker, lines, block);
  }
}

function markBlock(marker: Marker, lines: Lines, { shape, line, end }: Block): void {
  const values = lines.values(line);
  const stated = Math.abs(values[0]) || 0;
  const arity = shape.kind === 'damaged' ? stated : shape.arity;
  values.forEach((value, position) => {
    const afterHead = position - arity - 2;
    if (afterHead < 0) marker.mark(headRole(position, arity));
    else if (shape.kind === 'keyword') marker.mark(Number.isNaN(value) ? ROLE.keyword : ROLE.value);
    else if (afterHead === 0) marker.mark(ROLE['tuple-count']);
    else marker.mark(afterHead % (arity + 1) === 0 ? ROLE.cost : ROLE.value);
  });
  if (shape.kind === 'keyword') return;
  for (let row = line + 1; row < end; row++) {
    // A tuple that is still being typed has no cost yet.
    const width = lines.width(row);
    marker.markMany(width - 1, ROLE.value);
    marker.mark(shape.kind === 'table' && width <= arity ? ROLE.value : ROLE.cost);
  }
}

function headRole(position: number, arity: number): number {
  if (position === 0) return ROLE.arity;
  return position <= arity ? ROLE.scope : ROLE['default-cost'];
}
