import { useEffect } from 'react';
import { activeDocument } from '../documents/documents-slice';
import { useStore } from '../store/store';
import { activeRecipe, refreshDecomposition, withdrawDecomposition } from './compute';
import { shownDecomposition } from './decomposition-slice';
import type { ShownDecomposition } from './shown-decomposition';

let viewsInNeed = 0;

/**
 * The active document's decomposition, which is kept up with the text and the options for as long
 * as some view needs it. Its `version` tells which text it is of.
 */
export function useDecomposition(needed: boolean): ShownDecomposition | null {
  const id = useStore((state) => state.activeDocumentId);
  const settled = useStore((state) => activeDocument(state)?.analysis?.version);
  const recipe = useStore((state) => (needed ? activeRecipe(state) : null));

  useEffect(() => {
    if (!needed) return undefined;
    viewsInNeed++;
    return () => {
      viewsInNeed--;
      // The view that takes this one's place may need it as well.
      queueMicrotask(() => viewsInNeed === 0 && withdrawDecomposition());
    };
  }, [needed]);

  useEffect(() => {
    if (recipe !== null) void refreshDecomposition();
  }, [id, settled, recipe]);

  return useStore(shownDecomposition);
}
