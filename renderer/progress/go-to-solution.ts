import { activeRun } from '../run/run-slice';
import { useStore } from '../store/store';
import { solutionNodes } from '../timeline/solution-nodes';

/** Chooses a solution and, unless the tree had stopped growing by then, lands on its node. */
export function goToSolution(index: number): void {
  const state = useStore.getState();
  const run = activeRun(state);
  state.pickSolution(index);
  const node = run?.results ? solutionNodes(run.results.trace).at(index) : undefined;
  if (!run || node === undefined) return;
  if (run.moment !== null) state.showMoment(node + 1);
  state.pickNode(node);
  state.revealPicture('tree');
}
