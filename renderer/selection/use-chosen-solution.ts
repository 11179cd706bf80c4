import { useMemo } from 'react';
import type { Variable } from '../../core/model/network';
import { activeDocument } from '../documents/documents-slice';
import { activeRun, isActiveRunStale } from '../run/run-slice';
import { chosenSolution } from '../run/run-state';
import { useStore } from '../store/store';

export interface ChosenSolution {
  /** From 0, in the order in which the run found them. Null for one that the user is editing. */
  readonly index: number | null;
  readonly cost: number;
  readonly values: Int32Array;
  /** For the names of the values. */
  readonly variables: readonly Variable[];
}

/**
 * The solution that every view shows, for a view of this version of the active document. Null
 * unless both the version and the run are of the text as it now stands. While a solution is
 * being edited, it is that one.
 */
export function useChosenSolution(version: number | undefined): ChosenSolution | null {
  const results = useStore((state) => activeRun(state)?.results);
  const index = useStore((state) => {
    const run = activeRun(state);
    const fits = activeDocument(state)?.version === version && !isActiveRunStale(state);
    return run && fits ? chosenSolution(run) : null;
  });
  const edited = useStore(({ shownDraft, activeDocumentId }) =>
    shownDraft?.id === activeDocumentId && shownDraft.version === version
      ? shownDraft.solution
      : null,
  );
  return useMemo(() => {
    if (edited) return edited;
    if (!results || index === null) return null;
    const { solutions, model } = results;
    const values = solutions.values(index);
    return (
      values && { index, cost: solutions.summary(index).cost, values, variables: model.variables }
    );
  }, [edited, results, index]);
}
