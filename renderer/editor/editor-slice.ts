import type { SourceRange } from '../../core/formats/diagnostic';
import type { DocumentId } from '../documents/document';
import type { DocumentsSlice } from '../documents/documents-slice';
import type { Slice } from '../store/slice';

export interface Cursor {
  readonly line: number;
  readonly column: number;
}

export interface EditorSlice {
  readonly cursor: Cursor;
  /** The last range asked for. The editor goes there each time that this changes. */
  readonly revealedRange: SourceRange | null;
  readonly setCursor: (cursor: Cursor) => void;
  /** Shows a document, selects a range of it and gives the editor the focus. */
  readonly revealSource: (id: DocumentId, range: SourceRange) => void;
}

export const createEditorSlice: Slice<EditorSlice, DocumentsSlice> = (set, get) => ({
  cursor: { line: 1, column: 1 },
  revealedRange: null,
  setCursor: (cursor) => set({ cursor }),
  revealSource(id, range) {
    get().activateDocument(id);
    if (get().activeDocumentId === id) set({ revealedRange: { ...range } });
  },
});

export function formatPosition({ line, column }: Cursor): string {
  return `Ln ${line}, Col ${column}`;
}
