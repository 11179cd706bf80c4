/** What the view is to show, read from the store. */
import type { ModelSummary } from '../../core/run/messages';
import type { Trace } from '../../core/trace/trace';
import { activeRun } from '../run/run-slice';
import type { AppState } from '../store/store';
import { solutionNodes, solutionsBefore } from '../timeline/solution-nodes';
import type { TreeSettings } from './tree-slice';

export interface Subject extends TreeSettings {
  readonly trace: Trace;
  readonly model: ModelSummary;
  readonly fileName: string;
  /** How many nodes to show. */
  readonly count: number;
  readonly moment: number | null;
  readonly picked: number | null;
  readonly isRunning: boolean;
  /** Whether these nodes are all of a search that left nothing open. */
  readonly isComplete: boolean;
  readonly hasActions: boolean;
}

/** Null until the active run has a node. */
export function subjectOf(state: AppState): Subject | null {
  const run = activeRun(state);
  if (!run?.results || run.results.trace.count === 0) return null;
  const { phase, moment, fileName, results } = run;
  const { trace, model } = results;
  const count = Math.max(1, Math.min(moment ?? Infinity, trace.count));
  const isOver = phase.kind === 'ended' && phase.interruption === null;
  return {
    ...state.treeSettings,
    trace,
    model,
    fileName,
    count,
    moment,
    picked: run.pickedNode,
    isRunning: phase.kind === 'running',
    isComplete: isOver && !trace.truncated && count === trace.count,
    hasActions: state.treeActions.length > 0,
  };
}

/** A solution's node brings its solution along. */
export function pickWithSolution(state: AppState, trace: Trace, id: number): void {
  const solution = solutionsBefore(trace, id);
  if (solutionNodes(trace)[solution] === id) state.pickSolution(solution);
  state.pickNode(id);
}
