import type { Finding, Span } from '../diagnostic';
import { MAX_FINDINGS } from '../limits';

/** A value outside its domain, kept so that many of them can be traced to one cause. */
export interface DomainMiss {
  readonly variable: number;
  readonly value: number;
  /** The head of the function that holds it. */
  readonly head: Span;
}

export interface WcspError extends Finding {
  readonly miss?: DomainMiss;
}

/** The findings of one pass over a text. */
export class Report {
  readonly errors: WcspError[] = [];
  readonly warnings: Finding[] = [];

  get full(): boolean {
    return this.errors.length >= MAX_FINDINGS;
  }

  error({ start, end }: Span, code: string, message: string, miss?: DomainMiss): void {
    if (this.full) return;
    this.errors.push({ severity: 'error', code, message, start, end, ...(miss && { miss }) });
  }

  warn({ start, end }: Span, code: string, message: string): void {
    if (this.warnings.length >= MAX_FINDINGS) return;
    this.warnings.push({ severity: 'warning', code, message, start, end });
  }

  /** Each difference from toulbar2 is pointed out once. */
  portability(span: Span, message: string): void {
    if (this.warnings.some((warning) => warning.message === message)) return;
    this.warn(span, 'portability', message);
  }

  warnOnce(span: Span, code: string, message: string): void {
    if (!this.warnings.some((warning) => warning.code === code)) this.warn(span, code, message);
  }
}

export function quoted(word: string): string {
  return `\`${word.length > 40 ? `${word.slice(0, 40)}…` : word}\``;
}
