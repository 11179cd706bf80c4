import type { Finding, Severity, Span } from '../diagnostic';
import { MAX_FINDINGS } from '../limits';

/** What Minplus reads and toulbar2 does not. Each is reported once, where it first occurs. */
const PORTABILITY = {
  comment: 'toulbar2 only reads comments that have a `#` as the first character of the line',
  space: 'toulbar2 does not read a no-break space as a space',
  order: 'toulbar2 needs the fields in their usual order',
  labels: 'toulbar2 needs either all fields or none to be labelled',
  unnamed: 'toulbar2 needs the problem to have a `name`',
  separator: 'toulbar2 splits a name at a space, comma, colon or bracket, even in quotes',
  escape: 'toulbar2 does not read escapes in names',
  accents: 'toulbar2 needs the accents of this name encoded as in its declaration',
  numeric: 'toulbar2 takes a name that starts with a digit, sign or point for a number',
  notation: 'toulbar2 only reads plain decimals, such as 0.25',
  infinity: 'toulbar2 1.1 reads no infinite cost, and later versions only `inf`',
  bound: 'toulbar2 needs a plain decimal right after the `<` or `>`',
  interval: 'toulbar2 reads few tables over interval variables; give the variable a positive size',
  earlier: 'toulbar2 drops this function: it only shares costs that a later function lists',
  arity: 'toulbar2 1.1 only shares the costs of functions of two or three variables',
};

export type Liberty = keyof typeof PORTABILITY;

/** Thrown when reading on would be of no use. */
export class ReadingAbandoned extends Error {}

/** Collects the findings on one text. */
export class Report {
  private readonly errors = new Map<number, Finding>();
  private readonly warnings: Finding[] = [];
  private readonly liberties = new Map<Liberty, Finding>();

  get errorCount(): number {
    return this.errors.size;
  }

  /** In the order of the text. */
  get findings(): Finding[] {
    const all = [...this.errors.values(), ...this.warnings, ...this.liberties.values()];
    return all.sort((first, second) => first.start - second.start);
  }

  /** A token gets one error at most: a second would follow from the first. */
  error(span: Span, code: string, message: string): void {
    if (this.errors.has(span.start)) return;
    this.errors.set(span.start, finding('error', span, code, message));
    if (this.errors.size >= MAX_FINDINGS) throw new ReadingAbandoned();
  }

  fatal(span: Span, code: string, message: string): never {
    this.error(span, code, message);
    throw new ReadingAbandoned();
  }

  warning(span: Span, code: string, message: string): void {
    if (this.warnings.length + this.liberties.size >= MAX_FINDINGS) return;
    this.warnings.push(finding('warning', span, code, message));
  }

  portability(span: Span, liberty: Liberty): void {
    if (span.start >= (this.liberties.get(liberty)?.start ?? Infinity)) return;
    this.liberties.set(liberty, finding('warning', span, 'portability', PORTABILITY[liberty]));
  }
}

function finding(severity: Severity, { start, end }: Span, code: string, message: string): Finding {
  return { severity, code, message, start, end };
}
