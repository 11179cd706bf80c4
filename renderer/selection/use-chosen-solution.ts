import { useMemo } from 'react';
import { activeDocument } from '../documents/documents-slice';
import { activeRun, isActiveRunStale } from '../run/run-slice';
import { chosenSolution } from '../run/run-state';
import { useStore } from '../store/store';

export interface ChosenSolution {
  /** From 0, in the order in which the run found them. */
  readonly index: number;
  readonly cost: number;
  readonly values: Int32Array;
}

/**
 * The solution that every view shows, for a view of this version of the active document. Null
 * unless both the version and the run are of the text as it now stands.
 */
export function useChosenSolution(version: number | undefined): ChosenSolution | null {
  const solutions = useStore((state) => activeRun(state)?.results?.solutions);
  const index = useStore((state) => {
    const run = activeRun(state);
    const fits = activeDocument(state)?.version === version && !isActiveRunStale(state);
    return run && fits ? chosenSolution(run) : null;
  });
  return useMemo(() => {
    if (!solutions || index === null) return null;
    const values = solutions.values(index);
    return values && { index, cost: solutions.summary(index).cost, values };
  }, [solutions, index]);
}
