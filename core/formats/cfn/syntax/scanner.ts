import type { Span } from '../../diagnostic';
import type { Report } from '../report';
import { isLineBreak } from './lines';
import { decodeWord } from './words';

export type TokenKind = 'word' | 'open' | 'close' | 'end';

export type SpellingListener = Pick<Report, 'error' | 'portability'>;

const QUOTE = 0x22;
const HASH = 0x23;
const SLASH = 0x2f;
const BACKSLASH = 0x5c;

// Classes of bytes. Those from BLANK on end a bare word.
const PLAIN = 0;
const QUOTE_MARK = 1;
/** It may begin a comment, an escape or a space of several bytes. */
const DOUBTFUL = 2;
const BLANK = 3;
const COLON = 4;
const OPENER = 5;
const CLOSER = 6;
const CLASSES = new Uint8Array(256);
for (const [characters, byteClass] of [
  ['"', QUOTE_MARK],
  ['#/\\\xc2\xe2', DOUBTFUL],
  [' \t\n\v\f\r,', BLANK],
  [':', COLON],
  ['{[', OPENER],
  ['}]', CLOSER],
] as const) {
  for (const character of characters) CLASSES[character.charCodeAt(0)] = byteClass;
}

/**
 * Walks the tokens of a cfn text without allocating: its fields describe the current token.
 * Commas, colons and comments only separate tokens. Names and numbers alike are words, quoted or not.
 */
export class Scanner implements Span {
  kind: TokenKind = 'end';
  start = 0;
  end = 0;
  /** The word without its quotes. */
  wordStart = 0;
  wordEnd = 0;
  /** Whether a colon stands between the previous token and this one. */
  afterColon = false;

  /** Faults of spelling go to `report`, so only the first pass over a text gives one. */
  constructor(
    readonly text: Uint8Array,
    private readonly report?: SpellingListener,
  ) {}

  get quoted(): boolean {
    return this.wordStart > this.start;
  }

  /** The next token will be the first one from `offset` on. */
  seek(offset: number): this {
    this.end = offset;
    return this;
  }

  next(): TokenKind {
    const { text } = this;
    let start = this.end;
    while (start < text.length && CLASSES[text[start]] === BLANK) start++;
    const end = plainWordEnd(text, start);
    if (end < 0) return this.scanAny();
    const quotes = text[start] === QUOTE ? 1 : 0;
    this.start = start;
    this.end = end;
    this.wordStart = start + quotes;
    this.wordEnd = end - quotes;
    this.afterColon = false;
    return (this.kind = 'word');
  }

  /** Moves to the last word before the next bracket, and tells how many words that passed. */
  skipWords(): number {
    const { text } = this;
    let count = 0;
    let last = this.end;
    for (let start = last; ; count++) {
      while (start < text.length && CLASSES[text[start]] === BLANK) start++;
      let end = plainWordEnd(text, start);
      if (end < 0) {
        if (this.seek(start).scanAny() !== 'word') break;
        end = this.end;
      }
      last = start;
      start = end;
    }
    this.seek(last).next();
    return count;
  }

  word(): string {
    return decodeWord(this.text, this.wordStart, this.wordEnd, this.quoted);
  }

  /** The current word as an index, or -1 if it is not all digits. */
  index(): number {
    let index = 0;
    for (let offset = this.wordStart; offset < this.wordEnd; offset++) {
      const digit = this.text[offset] - 0x30;
      if (digit < 0 || digit > 9) return -1;
      index = index * 10 + digit;
    }
    return this.wordEnd > this.wordStart ? index : -1;
  }

  span(): Span {
    return { start: this.start, end: this.end };
  }

  private scanAny(): TokenKind {
    const { text } = this;
    const start = this.skipSeparators(this.end);
    this.start = this.wordStart = start;
    if (start >= text.length) {
      this.end = this.wordEnd = start;
      return (this.kind = 'end');
    }
    const byteClass = CLASSES[text[start]];
    if (byteClass >= OPENER) {
      this.end = this.wordEnd = start + 1;
      return (this.kind = byteClass === OPENER ? 'open' : 'close');
    }
    if (byteClass === QUOTE_MARK) this.scanQuoted();
    else this.scanBare();
    return (this.kind = 'word');
  }

  private skipSeparators(from: number): number {
    const { text } = this;
    let offset = from;
    this.afterColon = false;
    while (offset < text.length) {
      const byteClass = CLASSES[text[offset]];
      if (byteClass === BLANK) {
        offset++;
      } else if (byteClass === COLON) {
        this.afterColon = true;
        offset++;
      } else if (text[offset] === HASH || (text[offset] === SLASH && text[offset + 1] === SLASH)) {
        offset = this.skipComment(offset);
      } else if (byteClass === DOUBTFUL && wideSpaceLength(text, offset) > 0) {
        const end = offset + wideSpaceLength(text, offset);
        this.report?.portability({ start: offset, end }, 'space');
        offset = end;
      } else {
        break;
      }
    }
    return offset;
  }

  private skipComment(start: number): number {
    const { text } = this;
    let end = start;
    while (end < text.length && !isLineBreak(text[end])) end++;
    if (text[start] !== HASH || (start > 0 && !isLineBreak(text[start - 1]))) {
      this.report?.portability({ start, end }, 'comment');
    }
    return end;
  }

  private scanBare(): void {
    const end = this.bareEnd(this.start);
    this.end = this.wordEnd = end;
    if (this.text[end - 1] !== QUOTE) return;
    this.wordEnd--;
    this.report?.error(this, 'unmatched-quote', 'this word lacks its opening `"`');
  }

  /** A quote that no separator follows opens the next word: this one was then left open. */
  private scanQuoted(): void {
    const { text } = this;
    let offset = ++this.wordStart;
    while (offset < text.length && text[offset] !== QUOTE && !isLineBreak(text[offset])) {
      offset += text[offset] === BACKSLASH && text[offset + 1] >= QUOTE ? 2 : 1;
    }
    if (text[offset] === QUOTE && (text[offset + 1] === QUOTE || this.endsWord(offset + 1))) {
      this.wordEnd = offset;
      this.end = offset + 1;
      return;
    }
    this.end = this.wordEnd = this.bareEnd(this.wordStart);
    this.report?.error(this, 'unmatched-quote', 'this word lacks its closing `"`');
  }

  private bareEnd(from: number): number {
    let offset = from;
    while (!this.endsWord(offset)) offset++;
    return offset;
  }

  private endsWord(offset: number): boolean {
    if (offset >= this.text.length) return true;
    const byteClass = CLASSES[this.text[offset]];
    return byteClass >= BLANK || (byteClass === DOUBTFUL && wideSpaceLength(this.text, offset) > 0);
  }
}

/** The end of the word at `start`, or -1 unless it is as plain as nearly all in a big model are. */
function plainWordEnd(text: Uint8Array, start: number): number {
  if (start >= text.length) return -1;
  const quoted = text[start] === QUOTE;
  let end = quoted ? start + 1 : start;
  while (end < text.length && CLASSES[text[end]] === PLAIN) end++;
  if (quoted && text[end++] !== QUOTE) return -1;
  return end > start && end < text.length && CLASSES[text[end]] >= BLANK ? end : -1;
}

/** The bytes in the no-break or typographic space at `offset`: U+00A0, U+2000 to 200A, U+202F. */
function wideSpaceLength(text: Uint8Array, offset: number): number {
  if (text[offset] === 0xc2) return text[offset + 1] === 0xa0 ? 2 : 0;
  const last = text[offset + 2];
  return text[offset] === 0xe2 &&
    text[offset + 1] === 0x80 &&
    ((last >= 0x80 && last <= 0x8a) || last === 0xaf)
    ? 3
    : 0;
}
