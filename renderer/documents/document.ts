import type { Diagnostic } from '../../core/formats/diagnostic';
import type { Entry } from '../host/host';
import type { FileForm } from './file-form';

export type DocumentId = string;

/** The text behind a tab. Its lines end in LF, whatever the file's do. */
export interface TextBuffer {
  /** The text as it now stands, whatever edits follow, in pieces that are quick to copy. */
  snapshot(): Iterable<string>;
  length(): number;
  /** Equal for equal points of the undo history, and never equal in two buffers. */
  revision(): number;
  /** Ends the current undo step, so that undoing can return to this revision. */
  checkpoint(): void;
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
  readonly form: FileForm;
  /** Of the file's bytes, when they were last read or written. Null if the file is not followed. */
  readonly fingerprint: string | null;
  /** What another program did to the file, until the user settles it. */
  readonly conflict: 'changed' | 'deleted' | null;
  readonly buffer: TextBuffer;
  /** The file's bytes, if it is too large to edit. The buffer is then a read-only excerpt. */
  readonly excerptOf: Blob | null;
  /** Grows whenever the model may have changed. */
  readonly version: number;
  /** The buffer's revision that needs no saving, if there is one. */
  readonly cleanRevision: number | null;
  readonly dirty: boolean;
  /** Of the current version or, while the worker catches up, of an earlier one. */
  readonly analysis: Analysis | null;
}

/** How long to wait after an edit before work that copies the whole text. */
export function settleDelayMs(buffer: TextBuffer, leastMs: number): number {
  return Math.max(leastMs, buffer.length() / 20_000);
}

/** Whether closing the document would lose text. */
export function isUnsaved({ dirty, conflict, excerptOf }: ModelDocument): boolean {
  return dirty || (conflict === 'deleted' && !excerptOf);
}
