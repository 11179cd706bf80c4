import type { Span } from '../../diagnostic';
import type { Report } from '../report';
import { quote } from '../wording';
import { Faults } from './faults';
import { FUNCTION_FIELDS, PROBLEM_FIELDS, SECTIONS, type Word } from './outline';
import { Scanner, type TokenKind } from './scanner';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A word without its quotes, or the bracket. */
  readonly text: string;
  readonly afterColon: boolean;
}

const LABELS: readonly string[] = [...SECTIONS, ...PROBLEM_FIELDS, ...FUNCTION_FIELDS];

/** The parser's place in a text, with as much lookahead as recovery needs. */
export class Cursor {
  token: Token;
  previous: Span = { start: 0, end: 0 };
  readonly faults: Faults;
  private readonly scanner: Scanner;
  private readonly ahead: Token[] = [];

  constructor(
    readonly text: Uint8Array,
    readonly report: Report,
  ) {
    this.faults = new Faults(text, report);
    this.scanner = new Scanner(text, this.faults);
    this.token = this.scan();
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  /** The token `distance` after the current one. */
  peek(distance: number): Token {
    while (this.ahead.length < distance) this.ahead.push(this.scan());
    return distance === 0 ? this.token : this.ahead[distance - 1];
  }

  /** Whether that token is a word with a colon after it. */
  isLabel(distance = 0): boolean {
    return this.peek(distance).kind === 'word' && this.peek(distance + 1).afterColon;
  }

  isOneOf(words: readonly string[], distance = 0): boolean {
    const { kind, text } = this.peek(distance);
    return kind === 'word' && words.includes(text);
  }

  take(): Token {
    const { token } = this;
    if (token.kind !== 'end') this.previous = token;
    this.token = this.ahead.shift() ?? this.scan();
    return token;
  }

  takeWord(): Word {
    const { start, end, text } = this.take();
    return { kind: 'word', start, end, text };
  }

  /** Takes all words up to the next bracket, without decoding them, and counts them. */
  skipWords(): number {
    if (!this.at('word')) return 0;
    const count = this.scanner.seek(this.token.start).skipWords();
    this.resumeAfter(this.scanner.span());
    return count;
  }

  resumeAfter(previous: Span): void {
    if (this.ahead.length > 0) this.ahead.length = 0;
    this.previous = previous;
    this.scanner.seek(previous.end);
    this.token = this.scan();
  }

  /** The current token, for a message. */
  get found(): string {
    return this.at('end') ? 'the end of the file' : quote(this.token.text);
  }

  private scan(): Token {
    const { scanner } = this;
    const kind = scanner.next();
    const { start, end, afterColon } = scanner;
    return { kind, start, end, text: withoutColon(scanner.word()), afterColon };
  }
}

/** Widespread scripts write a label's colon inside its quotes: `"type:"`. */
function withoutColon(word: string): string {
  return word.endsWith(':') && LABELS.includes(word.slice(0, -1)) ? word.slice(0, -1) : word;
}
