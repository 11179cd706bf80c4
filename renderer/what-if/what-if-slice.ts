import type { DocumentId } from '../documents/document';
import type { DocumentsSlice } from '../documents/documents-slice';
import type { ChosenSolution } from '../selection/use-chosen-solution';
import type { Slice } from '../store/slice';
import type { LayoutSlice } from '../workbench/layout-slice';
import type { Draft } from './draft';
import type { NamedRestriction } from './restrictions';

export type WhatIfPage = 'restrictions' | 'solution';

/** What the user is trying out on one model. */
export interface WhatIf {
  readonly restrictions: readonly NamedRestriction[];
  /** The list before its last change. */
  readonly earlier: readonly NamedRestriction[];
  readonly draft: Draft | null;
}

/** The draft as the other views show it, in one version of one document. */
export interface ShownDraft {
  readonly id: DocumentId;
  readonly version: number;
  readonly solution: ChosenSolution;
}

export interface WhatIfSlice {
  readonly whatIfs: ReadonlyMap<DocumentId, WhatIf>;
  readonly whatIfPage: WhatIfPage;
  /** Set for as long as the draft is in view. */
  readonly shownDraft: ShownDraft | null;
  readonly revealWhatIf: (page: WhatIfPage) => void;
  readonly setRestrictions: (id: DocumentId, restrictions: readonly NamedRestriction[]) => void;
  readonly setDraft: (id: DocumentId, draft: Draft | null) => void;
  readonly showDraft: (shown: ShownDraft | null) => void;
}

const NOTHING_TRIED: WhatIf = { restrictions: [], earlier: [], draft: null };

export const createWhatIfSlice: Slice<WhatIfSlice, DocumentsSlice & LayoutSlice> = (set, get) => {
  /** It also lets go of the documents that have closed. */
  function update(id: DocumentId, change: Partial<WhatIf>): void {
    const state = get();
    const kept = [...state.whatIfs].filter(([key]) => state.documents.some(({ id }) => id === key));
    set({ whatIfs: new Map(kept).set(id, { ...whatIfOf(state, id), ...change }) });
  }

  return {
    whatIfs: new Map(),
    whatIfPage: 'restrictions',
    shownDraft: null,

    revealWhatIf(whatIfPage) {
      set({ whatIfPage });
      get().revealSideView('what-if');
    },
    setRestrictions: (id, restrictions) =>
      update(id, { restrictions, earlier: whatIfOf(get(), id).restrictions }),
    setDraft: (id, draft) => update(id, { draft }),
    showDraft: (shownDraft) => set({ shownDraft }),
  };
};

function whatIfOf({ whatIfs }: WhatIfSlice, id: DocumentId | null): WhatIf {
  return (id === null ? undefined : whatIfs.get(id)) ?? NOTHING_TRIED;
}

export function activeWhatIf(state: WhatIfSlice & DocumentsSlice): WhatIf {
  return whatIfOf(state, state.activeDocumentId);
}
