import type { Span } from '../../diagnostic';
import type { Liberty, Report } from '../report';
import { hasLineBreak } from './lines';
import { Scanner, type SpellingListener } from './scanner';

/** After a slip, this many tokens on its line must pass before another counts as a new mistake. */
const TOKENS_TO_RECOVER = 2;

/** The errors of syntax in a text, less those that only echo the one before. */
export class Faults implements SpellingListener {
  /** Echoes included. */
  count = 0;
  private last?: Span;

  constructor(
    private readonly text: Uint8Array,
    private readonly report: Report,
  ) {}

  error(span: Span, code: string, message: string): void {
    if (!this.last || !this.areClose(this.last, span)) this.report.error(span, code, message);
    this.last = { start: span.start, end: span.end };
    this.count++;
  }

  portability(span: Span, liberty: Liberty): void {
    this.report.portability(span, liberty);
  }

  private areClose(one: Span, other: Span): boolean {
    const [first, second] = one.start <= other.start ? [one, other] : [other, one];
    const scanner = new Scanner(this.text).seek(first.end);
    for (let between = 0; between <= TOKENS_TO_RECOVER; between++) {
      scanner.next();
      if (scanner.start >= second.start) return !hasLineBreak(this.text, first.end, second.start);
    }
    return false;
  }
}
