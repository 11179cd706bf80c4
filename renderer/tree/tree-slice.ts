import type { Slice } from '../store/slice';
import type { Colouring } from './drawing/colouring';
import type { Move } from './layout/navigation';

export type TreePage = 'tree' | 'icicle' | 'depth' | 'failures';

export type TreeFormat = 'svg' | 'png' | 'dot';

/** What only the mounted view can do. */
export type TreeAction =
  | { readonly kind: 'move'; readonly move: Move }
  | { readonly kind: 'zoom'; readonly factor: number }
  | { readonly kind: 'export'; readonly format: TreeFormat }
  | { readonly kind: 'fit' | 'fold' | 'unfold all' };

export interface TreeSettings {
  readonly page: TreePage;
  readonly colouring: Colouring;
  /** Keeps the newest node in sight. */
  readonly follows: boolean;
  /** Folds the subtrees that hold no solution. */
  readonly foldsBarren: boolean;
}

export interface TreeSlice {
  readonly treeSettings: TreeSettings;
  /** They wait here until the view is ready for them. */
  readonly treeActions: readonly TreeAction[];
  readonly updateTreeSettings: (change: Partial<TreeSettings>) => void;
  readonly askOfTree: (action: TreeAction) => void;
  readonly takeTreeAction: () => TreeAction | undefined;
}

export const createTreeSlice: Slice<TreeSlice> = (set, get) => ({
  treeSettings: { page: 'tree', colouring: 'outcome', follows: false, foldsBarren: false },
  treeActions: [],
  updateTreeSettings: (change) => set({ treeSettings: { ...get().treeSettings, ...change } }),
  askOfTree: (action) => set({ treeActions: [...get().treeActions, action] }),
  takeTreeAction() {
    const { treeActions } = get();
    if (treeActions.length > 0) set({ treeActions: treeActions.slice(1) });
    return treeActions.at(0);
  },
});

/** The pages that show the layout. */
export function isLaidOut(page: TreePage): page is 'tree' | 'icicle' {
  return page === 'tree' || page === 'icicle';
}
