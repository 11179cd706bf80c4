export type Severity = 'error' | 'warning';

/** Byte offsets into a model's UTF-8 text. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns count from 1, columns in UTF-16 code units. The end is exclusive. */
export interface SourceRange {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

interface Remark {
  readonly severity: Severity;
  /** Stable, in kebab case: scripts and tests rely on it. */
  readonly code: string;
  readonly message: string;
}

/** What a reader reports. */
export interface Finding extends Remark, Span {}

/** A finding, placed for people. */
export interface Diagnostic extends Remark, SourceRange {}
