import { assignmentCost } from '../../../core/model/evaluate';
import type { Assignment, CostFunction, Network } from '../../../core/model/network';
import { summariseTable } from './table-summary';

export interface ArityGroup {
  readonly label: string;
  readonly count: number;
  readonly hard: number;
  /** In the solution. */
  readonly cost: number | null;
}

const LABELS = ['Constant', 'Unary', 'Binary', 'Ternary', 'Larger'];

/** Some functions counted by arity, with what each group adds to a solution's cost. */
export function arityGroups(
  network: Network,
  functions: readonly CostFunction[],
  solution: Assignment | null,
): ArityGroup[] {
  return LABELS.map((label, arity) => {
    const group = functions.filter(
      ({ scope }) => Math.min(scope.length, LABELS.length - 1) === arity,
    );
    return {
      label,
      count: group.length,
      hard: group.filter((each) => summariseTable(network, each).hardness === 'hard').length,
      cost: solution && subtotal(network, group, solution),
    };
  }).filter(({ count }) => count > 0);
}

/** The bound limits the whole total only. */
export function subtotal(
  network: Network,
  functions: readonly CostFunction[],
  solution: Assignment,
): number {
  return assignmentCost({ ...network, functions, bound: Infinity }, solution);
}
