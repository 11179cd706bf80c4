import type { Diagnostic } from '../../core/formats/diagnostic';
import type { Entry } from '../host/host';
import type { Slice } from '../store/slice';
import type { DocumentId, ModelDocument } from './document';
import { textBlob } from './text-blob';

export interface DocumentsSlice {
  /** In the order of their tabs. */
  readonly documents: readonly ModelDocument[];
  readonly activeDocumentId: DocumentId | null;
  /** Files that are being read. */
  readonly opening: readonly Entry[];
  readonly recentFiles: readonly Entry[];
  readonly addDocument: (document: ModelDocument) => void;
  readonly updateDocument: (id: DocumentId, change: Partial<ModelDocument>) => void;
  readonly removeDocument: (id: DocumentId) => void;
  readonly activateDocument: (id: DocumentId) => void;
  /** The whole model as it now stands, for a reader or the solver. */
  readonly documentBytes: (id: DocumentId) => Promise<Uint8Array>;
  readonly setOpening: (files: readonly Entry[]) => void;
  readonly setRecentFiles: (files: readonly Entry[]) => void;
}

export const createDocumentsSlice: Slice<DocumentsSlice> = (set, get) => ({
  documents: [],
  activeDocumentId: null,
  opening: [],
  recentFiles: [],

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

  async documentBytes(id) {
    const document = documentById(get(), id);
    if (!document) throw new Error('The model is no longer open.');
    const whole = document.excerptOf ?? (await textBlob(document.buffer));
    return new Uint8Array(await whole.arrayBuffer());
  },

  setOpening: (opening) => set({ opening }),
  setRecentFiles: (recentFiles) => set({ recentFiles }),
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

export function hasDocument(state: DocumentsSlice): boolean {
  return state.activeDocumentId !== null;
}

export function isEditable(state: DocumentsSlice): boolean {
  return activeDocument(state)?.excerptOf === null;
}

const NO_DIAGNOSTICS: readonly Diagnostic[] = [];

export function activeDiagnostics(state: DocumentsSlice): readonly Diagnostic[] {
  return activeDocument(state)?.analysis?.diagnostics ?? NO_DIAGNOSTICS;
}
