import { useMemo } from 'react';
import { NONE } from '../../core/trace/nodes';
import { isFailure } from '../node/node-wording';
import { solutionAt } from '../node/replay-question';
import { usePickedNode, useReplay } from '../node/use-picked-node';
import { useRunVersion } from '../node/use-run-model';
import { useStore } from '../store/store';
import { tallyFailures } from '../timeline/failure-tally';
import { useTraceWork } from '../timeline/use-trace-work';
import { nodeOverlay, type FailureOverlay, type NodeOverlay } from './search-overlay';

/** Drawing the graph again takes far longer than counting. */
const REST_MS = 1000;

export interface SearchOverlays {
  readonly node: NodeOverlay | null;
  /** If the picked node is a solution. */
  readonly solution: Int32Array | null;
  readonly failures: FailureOverlay | null;
}

/** Nothing, unless the active run solved this version of the model. */
export function useSearchOverlays(version: number | undefined): SearchOverlays {
  const fits = useRunVersion() === version;
  const wantsFailures = useStore((state) => state.graphSettings.failures) && fits;
  const failures = useTraceWork(wantsFailures ? tallyFailures : null, REST_MS);
  const picked = usePickedNode();
  const solution = useMemo(() => {
    if (!picked || !fits) return null;
    const index = solutionAt(picked.results.trace, picked.id);
    return index === null ? null : picked.results.solutions.values(index);
  }, [picked, fits]);
  const { answer } = useReplay(fits && !solution ? picked : null);
  const node = useMemo(() => {
    if (!answer) return null;
    const { id, results, state, blamed } = answer;
    const recorded = results.trace.node(id);
    const variable = isFailure(recorded) ? recorded.culpritVariable : NONE;
    return nodeOverlay(
      id,
      state,
      variable,
      blamed.map(({ index }) => index),
    );
  }, [answer]);
  return { node, solution, failures: wantsFailures ? failures : null };
}
