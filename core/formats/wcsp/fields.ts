import type { Span } from '../diagnostic';
import { quoted, type Report } from './report';
import { Scanner } from './scanner';

/** Thrown when the tokens that follow can no longer be given a meaning. The error is reported. */
export class OutOfStep extends Error {}

/**
 * Reads tokens as numbers of a stated meaning. A wrong token is reported and read as `NaN`, which
 * fails every later comparison quietly, so that one mistake gives one error.
 */
export class Fields {
  readonly token: Scanner;

  constructor(
    text: Uint8Array,
    readonly report: Report,
  ) {
    this.token = new Scanner(text);
  }

  advance(meaning: string): void {
    if (this.token.next()) return;
    this.error('unexpected-end', `the file ends where ${meaning} should follow`);
    throw new OutOfStep();
  }

  integer(meaning: string): number {
    this.advance(meaning);
    return Number.isNaN(this.token.value) ? this.reject(meaning) : this.token.value;
  }

  natural(meaning: string): number {
    this.advance(meaning);
    return this.token.value >= 0 ? this.token.value : this.reject(meaning);
  }

  /** Reports the current token, which is negative or no integer. */
  reject(meaning: string, negativeCode = 'negative-number'): number {
    const { value, word } = this.token;
    if (value < 0)
      return this.error(negativeCode, `${meaning} cannot be negative: ${quoted(word)}`);
    if (/^[+-]?\d*[.,]\d+(e[+-]?\d+)?$/i.test(word)) {
      return this.error('not-an-integer', `${meaning} must be a whole number, not ${quoted(word)}`);
    }
    const hint = /^(\+?inf|infinity|ub)$/i.test(word) ? '; to forbid, write the upper bound' : '';
    return this.error('not-a-number', `expected ${meaning}, found ${quoted(word)}${hint}`);
  }

  error(code: string, message: string, span: Span = this.token): number {
    this.report.error(span, code, message);
    return NaN;
  }
}
