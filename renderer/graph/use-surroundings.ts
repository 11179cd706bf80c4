import { useMemo } from 'react';
import { currentEliminationStep, shownDecomposition } from '../decomposition/decomposition-slice';
import type { Selection } from '../selection/selection';
import { selectionAt } from '../selection/selection-slice';
import { useChosenSolution } from '../selection/use-chosen-solution';
import { useStore } from '../store/store';
import { themeColor, useTheme } from '../theme/theme';
import { readPalette, type Palette } from './drawing/palette';
import type { Elimination } from './model/clustering';
import type { FailureOverlay, NodeOverlay } from './search-overlay';
import { useSearchOverlays } from './use-search-overlays';

export interface Surroundings {
  readonly palette: Palette;
  readonly selection: Selection | null;
  readonly values: Int32Array | null;
  readonly elimination: Elimination | null;
  readonly node: NodeOverlay | null;
  readonly failures: FailureOverlay | null;
}

/** What the rest of the app shows of this version of the model. Nothing, while the view is hidden. */
export function useSurroundings(version: number | undefined, isActive: boolean): Surroundings {
  const watched = isActive ? version : undefined;
  const theme = useTheme();
  const palette = useMemo(() => theme && readPalette(themeColor), [theme]);
  const selection = useStore((state) => selectionAt(state, watched));
  const chosen = useChosenSolution(watched)?.values ?? null;
  const { node, solution, failures } = useSearchOverlays(watched);
  const values = node || failures ? null : (solution ?? chosen);
  const decomposition = useStore(shownDecomposition);
  const order = decomposition?.version === watched ? decomposition?.eliminationOrder : undefined;
  const step = useStore((state) => order && currentEliminationStep(state));
  const elimination = useMemo(
    () => (order && step ? { order, count: step.index, fill: step.fillEdges } : null),
    [order, step],
  );
  return useMemo(
    () => ({ palette, selection, values, elimination, node, failures }),
    [palette, selection, values, elimination, node, failures],
  );
}
