import { INTEGER_UNITS, parseCost } from '../../model/units';
import type { Span } from '../diagnostic';

/** A way of writing that we read and toulbar2 does not. */
export type Liberty = 'comment' | 'space' | 'notation';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const HASH = 35;
const MINUS = 45;
const ZERO = 48;

/** No number or keyword is longer, so no more than this is ever decoded. */
const MAX_WORD_BYTES = 400;

const decoder = new TextDecoder();

/** A cursor over the tokens of a wcsp text. It allocates nothing for a plain integer. */
export class Scanner {
  start = 0;
  end = 0;
  /** The integer that the token spells, rounded if it is beyond 2^53. Otherwise `NaN`. */
  value = NaN;
  /** How many tokens so far were on a later line than the token before. */
  lineStarts = 0;
  /** The first use of each liberty. */
  readonly liberties = new Map<Liberty, Span>();

  constructor(readonly text: Uint8Array) {}

  get span(): Span {
    return { start: this.start, end: this.end };
  }

  get word(): string {
    const end = Math.min(this.end, this.start + MAX_WORD_BYTES);
    return decoder.decode(this.text.subarray(this.start, end));
  }

  /** The next token will be the first at or after `offset`. */
  seek(offset: number): void {
    this.start = offset;
    this.end = offset;
  }

  hasNext(): boolean {
    return this.skipBlanks(this.end) < this.text.length;
  }

  /** Whether the current token is the last of its line. */
  endsLine(): boolean {
    const { text, end } = this;
    if (text[end] === LINE_FEED || text[end] === CARRIAGE_RETURN) return true;
    const next = this.skipBlanks(end);
    return next === text.length || hasLineBreak(text, end, next);
  }

  /** At the end of the text it returns false, and stays on the last token. */
  next(): boolean {
    const { text } = this;
    const { length } = text;
    let offset = this.end;
    let byte = 0;
    let startsLine = 0;
    for (; offset < length && (byte = text[offset]) <= SPACE; offset++) {
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) startsLine = 1;
    }
    const start = offset;
    let value = 0;
    for (; offset < length && (byte = text[offset]) >= ZERO && byte <= ZERO + 9; offset++) {
      value = value * 10 + (byte - ZERO);
    }
    if (byte > SPACE || offset === start) return this.nextOfAnyKind();
    if (this.end > 0) this.lineStarts += startsLine;
    this.start = start;
    this.end = offset;
    this.value = value;
    return true;
  }

  private nextOfAnyKind(): boolean {
    const { text } = this;
    const start = this.skipBlanks(this.end);
    if (start >= text.length) return false;
    if (this.end > 0 && hasLineBreak(text, this.end, start)) this.lineStarts++;

    const negative = text[start] === MINUS;
    const digitsStart = negative ? start + 1 : start;
    let end = digitsStart;
    let value = 0;
    for (; text[end] >= ZERO && text[end] <= ZERO + 9; end++)
      value = value * 10 + (text[end] - ZERO);
    const digitsEnd = end;
    // A comment may touch a number, but `#` inside a name belongs to the name.
    if (text[end] !== HASH) while (text[end] > SPACE && wideSpaceLength(text, end) === 0) end++;

    this.start = start;
    this.end = end;
    const plain = end === digitsEnd && end > digitsStart && value < 1e15;
    this.value = plain ? (negative ? 0 - value : value) : this.spelledValue();
    return true;
  }

  private skipBlanks(from: number): number {
    const { text } = this;
    let offset = from;
    while (offset < text.length) {
      const start = offset;
      const byte = text[offset];
      if (byte <= SPACE) {
        offset++;
      } else if (byte === HASH) {
        offset = lineEnd(text, offset, text.length);
        this.note('comment', start, offset);
      } else {
        offset += wideSpaceLength(text, offset);
        if (offset === start) break;
        this.note('space', start, offset);
      }
    }
    return offset;
  }

  private spelledValue(): number {
    if (this.end - this.start > MAX_WORD_BYTES) return NaN;
    const { word } = this;
    const parsed = parseCost(word, INTEGER_UNITS);
    if (!parsed || parsed.truncated) return NaN;
    if (/[.e]/i.test(word)) this.note('notation', this.start, this.end);
    return parsed.cost;
  }

  private note(liberty: Liberty, start: number, end: number): void {
    if (!this.liberties.has(liberty)) this.liberties.set(liberty, { start, end });
  }
}

function hasLineBreak(text: Uint8Array, start: number, end: number): boolean {
  return lineEnd(text, start, end) < end;
}

function lineEnd(text: Uint8Array, from: number, limit: number): number {
  let end = from;
  while (end < limit && text[end] !== LINE_FEED && text[end] !== CARRIAGE_RETURN) end++;
  return end;
}

/** No-break, thin, zero-width and ideographic spaces, and a byte-order mark left by a join. */
function wideSpaceLength(text: Uint8Array, offset: number): number {
  const lead = text[offset];
  if (lead === 0xc2) return text[offset + 1] === 0xa0 ? 2 : 0;
  if (lead < 0xe0 || lead >= 0xf0) return 0;
  const code = ((lead & 0xf) << 12) | ((text[offset + 1] & 0x3f) << 6) | (text[offset + 2] & 0x3f);
  const blank = (code >= 0x2000 && code <= 0x200b) || [0x202f, 0x3000, 0xfeff].includes(code);
  return blank ? 3 : 0;
}
