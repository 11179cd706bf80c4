import type { Diagnostic } from '../../core/formats/diagnostic';
import type { Entry } from '../host/host';

export type DocumentId = string;

/** The text behind a tab. Its lines end in LF, whatever the file's do. */
export interface TextBuffer {
  text(): string;
  length(): number;
  /** Equal for equal points of the undo history. */
  revision(): number;
  /** Puts in another text, as one step that can be undone. */
  replace(text: string): Promise<void>;
  onEdit(listener: () => void): void;
  dispose(): void;
}

/** What the analysis worker found in one version of a document. */
export interface Analysis {
  readonly version: number;
  readonly diagnostics: readonly Diagnostic[];
  /** Null if the model has errors. */
  readonly size: { readonly variables: number; readonly functions: number } | null;
}

export interface ModelDocument {
  /** Stays the same through Save As and restarts. */
  readonly id: DocumentId;
  /** A file name, whose suffix tells the format. */
  readonly name: string;
  /** Null until the first save. */
  readonly file: Entry | null;
  readonly buffer: TextBuffer;
  /** The file's bytes, if it is too large to edit. The buffer is then a read-only excerpt. */
  readonly excerptOf: Uint8Array | null;
  /** Grows with each edit. */
  readonly version: number;
  readonly dirty: boolean;
  /** Of the current version or, while the worker catches up, of an earlier one. */
  readonly analysis: Analysis | null;
}
