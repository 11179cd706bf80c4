import type { Span } from '../diagnostic';
import type { Report } from './report';
import type { Scanner } from './syntax/scanner';
import { quote } from './wording';

/** The names of the variables, or of one variable's values. A word refers to one by name or index. */
export class Names {
  private readonly indices = new Map<string, number>();
  /** The names that are all digits, each with whether it was declared in quotes. */
  private numerals?: Map<string, boolean>;
  private warned = false;

  constructor(private readonly report: Report) {}

  get all(): Iterable<string> {
    return this.indices.keys();
  }

  has(name: string): boolean {
    return this.indices.has(name);
  }

  add(name: string, index: number, quoted: boolean): void {
    this.indices.set(name, index);
    if (name < ':' && /^\d+$/.test(name)) (this.numerals ??= new Map()).set(name, quoted);
  }

  /** Which of `count` things the scanner's word stands for, or -1. */
  resolve(scanner: Scanner, count: number): number {
    const index = scanner.index();
    const byIndex = index < count ? index : -1;
    if (index >= 0 && !this.numerals) return byIndex;
    const word = scanner.word();
    const byName = this.indices.get(word) ?? this.resolveAccents(word, scanner);
    if (byName < 0 || byIndex < 0 || byName === byIndex) return Math.max(byName, byIndex);

    // As in JSON, `1` is not the name `"1"`.
    const isName = scanner.quoted || this.numerals?.get(word) === false;
    if (!scanner.quoted && !this.warned) {
      this.warned = true;
      const reading = isName ? 'the name' : 'the index; put it in quotes to mean the name';
      const message = `${quote(word)} is both a name and an index, and is read as ${reading}`;
      this.report.warning(scanner, 'ambiguous-name', message);
    }
    return isName ? byName : byIndex;
  }

  /** An accented letter may be one character or two, which look the same. */
  private resolveAccents(word: string, span: Span): number {
    const index =
      this.indices.get(word.normalize('NFC')) ?? this.indices.get(word.normalize('NFD'));
    if (index !== undefined) this.report.portability(span, 'accents');
    return index ?? -1;
  }
}

/** Warns of a name that toulbar2 would split or spell differently. */
export function checkSpelling(name: string, span: Span, text: Uint8Array, report: Report): void {
  if (/[ \t,:[\]{}]|^$/.test(name)) report.portability(span, 'separator');
  if (text[span.start] !== 0x22) return;
  for (let offset = span.start; offset < span.end; offset++) {
    if (text[offset] === 0x5c) report.portability(span, 'escape');
  }
}

/** Warns of a name that toulbar2 would take for a number where a name or an index may stand. */
export function checkInitial(name: string, span: Span, report: Report): void {
  if (/^[-+.\d]/.test(name)) report.portability(span, 'numeric');
}
