import type { Diagnostic } from '../../core/formats/diagnostic';
import type { Slice } from '../store/slice';
import type { DocumentId, ModelDocument } from './document';

export interface DocumentsSlice {
  /** In the order of their tabs. */
  readonly documents: readonly ModelDocument[];
  readonly activeDocumentId: DocumentId | null;
  readonly addDocument: (document: ModelDocument) => void;
  readonly updateDocument: (id: DocumentId, change: Partial<ModelDocument>) => void;
  readonly removeDocument: (id: DocumentId) => void;
  readonly activateDocument: (id: DocumentId) => void;
  /** The whole model as it now stands, for a reader or the solver. Do not transfer the bytes. */
  readonly documentBytes: (id: DocumentId) => Promise<Uint8Array>;
}

export const createDocumentsSlice: Slice<DocumentsSlice> = (set, get) => ({
  documents: [],
  activeDocumentId: null,

  addDocument: (document) =>
    set({ documents: [...get().documents, document], activeDocumentId: document.id }),

  updateDocument: (id, change) =>
    set({
      documents: get().documents.map((each) => (each.id === id ? { ...each, ...change } : each)),
    }),

  removeDocument(id) {
    const { documents, activeDocumentId } = get();
    const index = documents.findIndex((document) => document.id === id);
    const rest = documents.filter((document) => document.id !== id);
    const neighbour = rest.at(Math.min(index, rest.length - 1))?.id ?? null;
    set({
      documents: rest,
      activeDocumentId: activeDocumentId === id ? neighbour : activeDocumentId,
    });
  },

  activateDocument(id) {
    if (documentById(get(), id)) set({ activeDocumentId: id });
  },

  documentBytes(id) {
    const document = documentById(get(), id);
    if (!document) return Promise.reject(new Error('The model is no longer open.'));
    return Promise.resolve(document.excerptOf ?? new TextEncoder().encode(document.buffer.text()));
  },
});

export function documentById(
  state: DocumentsSlice,
  id: DocumentId | null,
): ModelDocument | undefined {
  return state.documents.find((document) => document.id === id);
}

export function activeDocument(state: DocumentsSlice): ModelDocument | undefined {
  return documentById(state, state.activeDocumentId);
}

const NO_DIAGNOSTICS: readonly Diagnostic[] = [];

export function activeDiagnostics(state: DocumentsSlice): readonly Diagnostic[] {
  return activeDocument(state)?.analysis?.diagnostics ?? NO_DIAGNOSTICS;
}
