import type { DocumentId } from '../documents/document';
import { activeDocument, type DocumentsSlice } from '../documents/documents-slice';
import type { Slice } from '../store/slice';
import type { Selection } from './selection';

export interface Selected {
  readonly selection: Selection;
  /** The version of the document that the indices refer to. */
  readonly version: number;
  /** The view that chose it, which need not reveal it. `edit` when it was carried over an edit. */
  readonly origin: string;
}

export interface SelectionSlice {
  readonly selections: ReadonlyMap<DocumentId, Selected>;
  /**
   * Selects in the active document, or clears its selection. A view gives the version that it shows,
   * which may be older than the text.
   */
  readonly select: (
    selection: Selection | null,
    from?: Partial<Omit<Selected, 'selection'>>,
  ) => void;
  readonly setSelected: (id: DocumentId, selected: Selected | null) => void;
}

export const createSelectionSlice: Slice<SelectionSlice, DocumentsSlice> = (set, get) => ({
  selections: new Map(),

  select(selection, from = {}) {
    const document = activeDocument(get());
    if (!document) return;
    const { version = document.version, origin = 'view' } = from;
    get().setSelected(document.id, selection && { selection, version, origin });
  },

  setSelected(id, selected) {
    const selections = new Map(get().selections);
    if (selected) selections.set(id, selected);
    else if (!selections.delete(id)) return;
    set({ selections });
  },
});

export function activeSelected(state: SelectionSlice & DocumentsSlice): Selected | undefined {
  return state.activeDocumentId === null ? undefined : state.selections.get(state.activeDocumentId);
}

/** The selection for a view of one version. Null if its indices refer to another. */
export function selectionAt(
  state: SelectionSlice & DocumentsSlice,
  version: number | undefined,
): Selection | null {
  const selected = activeSelected(state);
  return selected && selected.version === version ? selected.selection : null;
}
