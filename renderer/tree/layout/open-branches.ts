import { NONE, STEP } from '../../../core/trace/nodes';
import type { TreeIndex } from './tree-index';

/** Whether the search may yet visit a branch below this node, or at it. */
export type OpenTest = (id: number) => boolean;

/**
 * An unvisited branch is open until a solution's cost reaches its bound, its Russian doll is done,
 * or the search is complete. The trace does not say when a subproblem's own optimum cuts one.
 */
export function openTest(index: TreeIndex, isComplete: boolean): OpenTest {
  if (isComplete) return () => false;
  const { trace, solutions, count } = index;
  const last = trace.node(count - 1);
  const cutoff = Math.min(
    solutions.length > 0 ? index.lowerBound(solutions[solutions.length - 1]) : Infinity,
    last.cluster === NONE ? last.upperBound : Infinity,
  );
  const firstLive = count > 1 && trace.node(1).step === STEP.doll ? index.lastChild(0) : 0;
  return (id) => id !== NONE && id >= firstLive && index.lowerBound(id) < cutoff;
}
