/** What to replay, to see the state at a node. */
import type { VariableRestriction } from '../../core/model/restriction';
import { NONE, OUTCOME, STEP } from '../../core/trace/nodes';
import { decisionOf, decisionsTo } from '../../core/trace/path';
import type { Trace } from '../../core/trace/trace';
import type { RunResults } from '../run/run-state';
import { solutionsBefore } from '../timeline/solution-nodes';

export interface ReplayQuestion {
  readonly decisions: readonly VariableRestriction[];
  readonly upperBound: number;
  /** False where the search came by no decision, as into a cluster: that step removed nothing. */
  readonly narrows: boolean;
  /** The function that the search blamed, or `NONE`. */
  readonly blamed: number;
}

export function replayQuestion(results: RunResults, id: number): ReplayQuestion {
  const { trace } = results;
  const node = trace.node(id);
  return {
    decisions: decisionsTo(trace, id),
    // Along a decomposition, the recorded bound holds only within the node's subproblem.
    upperBound: node.cluster === NONE ? node.upperBound : bestCostBefore(results, id),
    narrows: node.step === STEP.root || decisionOf(trace, id) !== null,
    blamed: node.culpritFunction,
  };
}

/** `Infinity` before the first solution. */
function bestCostBefore({ trace, solutions }: RunResults, id: number): number {
  const found = Math.min(solutionsBefore(trace, id), solutions.count);
  return found === 0 ? Infinity : solutions.summary(found - 1).cost;
}

/** The index of the solution that a node holds, if any. */
export function solutionAt(trace: Trace, id: number): number | null {
  return trace.node(id).outcome === OUTCOME.solution ? solutionsBefore(trace, id) : null;
}
