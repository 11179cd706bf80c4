import { activeRun } from '../run/run-slice';
import { solutionCount } from '../run/run-state';
import { useStore } from '../store/store';

/** How many solutions the active document's run has found. */
export function useSolutionCount(): number {
  return useStore((state) => {
    const run = activeRun(state);
    return run ? solutionCount(run) : 0;
  });
}
