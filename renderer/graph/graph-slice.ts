import type { DocumentId } from '../documents/document';
import type { DocumentsSlice } from '../documents/documents-slice';
import type { Slice } from '../store/slice';
import type { Places } from './layout/layout';
import { DEFAULT_SETTINGS, WHOLE_MODEL, type Exploration, type GraphSettings } from './settings';

export type ExportFormat = 'png' | 'svg' | 'dot';

/** What only the mounted view can do. */
export type GraphAction =
  'find' | 'focus' | 'fit' | 'zoom in' | 'zoom out' | 'lay out' | ExportFormat;

interface DocumentGraph {
  readonly exploration: Exploration;
  /** Of the last few diagrams, the latest last. */
  readonly places: ReadonlyMap<string, Places>;
}

export interface GraphSlice {
  readonly graphSettings: GraphSettings;
  readonly graphs: ReadonlyMap<DocumentId, DocumentGraph>;
  /** It waits here until the view is ready for it. */
  readonly graphAction: GraphAction | null;
  readonly updateGraphSettings: (change: Partial<GraphSettings>) => void;
  /** In the active document. */
  readonly explore: (change: Partial<Exploration>) => void;
  readonly rememberPlaces: (id: DocumentId, diagram: string, places: Places) => void;
  readonly setGraphAction: (action: GraphAction | null) => void;
}

const UNEXPLORED: DocumentGraph = { exploration: WHOLE_MODEL, places: new Map() };
const REMEMBERED_DIAGRAMS = 12;

export const createGraphSlice: Slice<GraphSlice, DocumentsSlice> = (set, get) => {
  /** Closed documents are dropped on the way. */
  function update(id: DocumentId | null, change: Partial<DocumentGraph>): void {
    const graphs = get().documents.map((document): [DocumentId, DocumentGraph] => [
      document.id,
      { ...graphOf(get(), document.id), ...(document.id === id && change) },
    ]);
    set({ graphs: new Map(graphs) });
  }

  return {
    graphSettings: DEFAULT_SETTINGS,
    graphs: new Map(),
    graphAction: null,
    updateGraphSettings: (change) => set({ graphSettings: { ...get().graphSettings, ...change } }),
    explore: (change) =>
      update(get().activeDocumentId, { exploration: { ...activeExploration(get()), ...change } }),
    rememberPlaces(id, diagram, latest) {
      const others = [...graphOf(get(), id).places].filter(([key]) => key !== diagram);
      update(id, { places: new Map(others.slice(-REMEMBERED_DIAGRAMS)).set(diagram, latest) });
    },
    setGraphAction: (graphAction) => set({ graphAction }),
  };
};

export function graphOf({ graphs }: GraphSlice, id: DocumentId | null): DocumentGraph {
  return (id === null ? undefined : graphs.get(id)) ?? UNEXPLORED;
}

export function activeExploration(state: GraphSlice & DocumentsSlice): Exploration {
  return graphOf(state, state.activeDocumentId).exploration;
}
