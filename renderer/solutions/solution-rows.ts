import { formatCost } from '../../core/model/units';
import { formatCount, formatDuration } from '../run/figures';
import type { RunResults } from '../run/run-state';

export interface SolutionRow {
  readonly number: string;
  readonly cost: string;
  /** The step from the solution before, with its sign: up when maximising. Empty for the first. */
  readonly improvement: string;
  readonly time: string;
  readonly changed: string;
}

export function solutionRow({ model, solutions }: RunResults, index: number): SolutionRow {
  const { cost, seconds, changed } = solutions.summary(index);
  const step = index > 0 ? formatCost(cost - solutions.summary(index - 1).cost, model.units) : '';
  return {
    number: formatCount(index + 1),
    cost: formatCost(cost, model.units),
    improvement: step.replace(/^(?=\d)/, '+').replace('-', '−'),
    time: formatDuration(seconds),
    changed: changed === null ? '' : formatCount(changed),
  };
}
