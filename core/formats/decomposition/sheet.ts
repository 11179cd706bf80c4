/** A decomposition file as rows of words, and the problems found in them. */
import type { Network } from '../../model/network';
import type { Diagnostic, Severity, SourceRange } from '../diagnostic';
import { MAX_FINDINGS } from '../limits';

const WORD = /[^\s\u200b]+/g;
const WHOLE_NUMBER = /^[+-]?\d+(\.0*)?$/;
const FILE_START: SourceRange = { line: 1, column: 1, endLine: 1, endColumn: 1 };

/** A line that is neither blank nor a comment. */
export interface Row {
  readonly line: number;
  readonly text: string;
  readonly words: readonly string[];
}

/** A word, or without `word` a whole row. */
export interface Place {
  readonly row: Row;
  readonly word?: number;
}

export class Sheet {
  readonly rows: Row[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0 };

  constructor(
    text: string,
    readonly network: Network,
  ) {
    text.split(/\r\n?|\n/).forEach((line, index) => {
      const text = line.split('#', 1)[0];
      const words = text.match(WORD);
      if (words) this.rows.push({ line: index + 1, text, words });
    });
  }

  get failed(): boolean {
    return this.counts.error > 0;
  }

  /** With no place, at the start of the file. */
  error(place: Place | undefined, code: string, message: string): void {
    this.report('error', place, code, message);
  }

  warn(place: Place, code: string, message: string): void {
    this.report('warning', place, code, message);
  }

  /** Reports anything else, and then returns undefined. So does the next method. */
  integer(row: Row, word: number, meaning: string): number | undefined {
    const text = row.words.at(word);
    if (text === undefined) {
      this.error({ row }, 'short-line', `the line ends where ${meaning} should be`);
    } else if (!WHOLE_NUMBER.test(text)) {
      const message = `expected ${meaning}, a whole number, but found \`${text.slice(0, 40)}\``;
      this.error({ row, word }, 'not-an-integer', message);
    } else return Number(text) + 0; // Adding zero turns -0 into 0.
    return undefined;
  }

  /** @param base The number that the file gives the first variable. */
  variable(row: Row, word: number, base: number): number | undefined {
    const number = this.integer(row, word, 'the index of a variable');
    if (number === undefined) return undefined;
    const count = this.network.variables.length;
    if (number >= base && number < base + count) return number - base;
    const range = count === 0 ? 'none' : `${count}, numbered ${base} to ${base + count - 1} here`;
    const message = `there is no variable ${number}: the model has ${range}`;
    this.error({ row, word }, 'variable-out-of-range', message);
    return undefined;
  }

  private report(
    severity: Severity,
    place: Place | undefined,
    code: string,
    message: string,
  ): void {
    if (++this.counts[severity] > MAX_FINDINGS) return;
    this.diagnostics.push({ severity, ...(place ? rangeOf(place) : FILE_START), code, message });
  }
}

function rangeOf({ row: { line, text }, word }: Place): SourceRange {
  const matches = [...text.matchAll(WORD)];
  const first = matches[word ?? 0];
  const last = matches[word ?? matches.length - 1];
  return {
    line,
    column: first.index + 1,
    endLine: line,
    endColumn: last.index + last[0].length + 1,
  };
}
