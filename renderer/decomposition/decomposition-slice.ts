import type { DocumentId } from '../documents/document';
import type { DocumentsSlice } from '../documents/documents-slice';
import type { Slice } from '../store/slice';
import { stepAt, type EliminationStep, type EliminationTrace } from './elimination/trace';
import type { ShownDecomposition } from './shown-decomposition';

export const DECOMPOSITION_PAGES = ['tree', 'clusters', 'heuristics', 'elimination'] as const;
export type DecompositionPage = (typeof DECOMPOSITION_PAGES)[number];

/** An order or a decomposition. It is kept as it was read, to be checked again after each edit. */
export interface ImportedFile {
  readonly id: string;
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type Outcome =
  | { readonly kind: 'computing' | 'done' | 'cancelled' }
  | { readonly kind: 'failed'; readonly reason: string };

export interface Elimination {
  readonly trace: EliminationTrace;
  readonly step: EliminationStep;
}

export interface DocumentDecomposition {
  /** The last that could be made. It stays while the next is computed, and if that fails. */
  readonly shown: ShownDecomposition | null;
  /** The latest that was asked for. */
  readonly attempt: {
    readonly version: number;
    readonly recipe: string;
    readonly outcome: Outcome;
  } | null;
  readonly imported: ImportedFile | null;
  /** Why the last import was refused, until the user dismisses it. */
  readonly refusal: string | null;
  /** Along the order of `shown`, while the user steps through it. */
  readonly elimination: Elimination | null;
}

export interface DecompositionSlice {
  readonly decompositions: ReadonlyMap<DocumentId, DocumentDecomposition>;
  readonly decompositionPage: DecompositionPage;
  readonly updateDecomposition: (id: DocumentId, change: Partial<DocumentDecomposition>) => void;
  readonly discardDecomposition: (id: DocumentId) => void;
  readonly showDecompositionPage: (page: DecompositionPage) => void;
  readonly goToEliminationStep: (index: number) => void;
}

const NOTHING_YET: DocumentDecomposition = {
  shown: null,
  attempt: null,
  imported: null,
  refusal: null,
  elimination: null,
};

export const createDecompositionSlice: Slice<DecompositionSlice, DocumentsSlice> = (set, get) => ({
  decompositions: new Map(),
  decompositionPage: 'tree',

  updateDecomposition(id, change) {
    const state = get();
    if (!state.documents.some((document) => document.id === id)) return;
    const changed = { ...decompositionOf(state, id), ...change };
    set({ decompositions: new Map(state.decompositions).set(id, changed) });
  },

  discardDecomposition(id) {
    const decompositions = new Map(get().decompositions);
    decompositions.delete(id);
    set({ decompositions });
  },

  showDecompositionPage: (decompositionPage) => set({ decompositionPage }),

  goToEliminationStep(index) {
    const { activeDocumentId: id, updateDecomposition } = get();
    const trace = activeDecomposition(get()).elimination?.trace;
    if (id === null || !trace) return;
    updateDecomposition(id, { elimination: { trace, step: stepAt(trace, index) } });
  },
});

type State = DecompositionSlice & DocumentsSlice;

export function decompositionOf(
  state: DecompositionSlice,
  id: DocumentId | null,
): DocumentDecomposition {
  return (id === null ? undefined : state.decompositions.get(id)) ?? NOTHING_YET;
}

export function activeDecomposition(state: State): DocumentDecomposition {
  return decompositionOf(state, state.activeDocumentId);
}

/** The active document's. A view that needs it calls `useDecomposition`, which has it computed. */
export function shownDecomposition(state: State): ShownDecomposition | null {
  return activeDecomposition(state).shown;
}

/** Of `shownDecomposition`. Null unless the user is stepping through its order. */
export function currentEliminationStep(state: State): EliminationStep | null {
  if (state.decompositionPage !== 'elimination') return null;
  return activeDecomposition(state).elimination?.step ?? null;
}
