/** What a complete assignment costs, and which functions are to blame. */
import { leastCost } from '../../core/model/cost-range';
import { assignmentCost, functionCost } from '../../core/model/evaluate';
import type { Network } from '../../core/model/network';
import { oncePer } from '../analysis/once-per';
import { MISSING } from './vocabulary';

export interface Review {
  /** Whatever the bound. `Infinity` if a tuple is forbidden. */
  readonly total: number;
  /** The same of the assignment that it came from. Null if that is not complete. */
  readonly originalTotal: number | null;
  readonly bound: number;
  readonly forbidden: number;
  /** The functions that are not at their best: the forbidden ones, then the furthest from it. */
  readonly functions: Int32Array;
  /** What each of those costs. */
  readonly costs: Float64Array;
}

const leastOf = oncePer(leastCost);

export function review(network: Network, values: Int32Array, original: Int32Array): Review {
  const unbounded = { ...network, bound: Infinity };
  const costs = network.functions.map((each) => functionCost(network, each, values));
  const excess = network.functions.map(({ table }, index) =>
    costs[index] === Infinity ? Number.MAX_VALUE : costs[index] - leastOf(table),
  );
  const functions = Int32Array.from(costs.keys())
    .filter((index) => excess[index] > 0)
    .sort((first, second) => excess[second] - excess[first] || first - second);
  return {
    total: assignmentCost(unbounded, values),
    originalTotal: original.includes(MISSING) ? null : assignmentCost(unbounded, original),
    bound: network.bound,
    forbidden: costs.filter((cost) => cost === Infinity).length,
    functions,
    costs: Float64Array.from(functions, (index) => costs[index]),
  };
}
