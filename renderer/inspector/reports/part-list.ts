import { functionCost } from '../../../core/model/evaluate';
import type { Assignment, Network } from '../../../core/model/network';
import type { Part } from '../../selection/selection';

export interface PartList {
  readonly kind: Part['kind'];
  readonly indices: Int32Array;
  /** Of functions, in a solution. The largest comes first, whatever its sign. */
  readonly costs: Float64Array | null;
}

export function variableList(indices: Iterable<number>): PartList {
  return { kind: 'variable', indices: Int32Array.from(indices), costs: null };
}

export function functionList(
  network: Network,
  functions: Iterable<number>,
  solution: Assignment | null,
): PartList {
  const indices = Int32Array.from(functions);
  if (!solution) return { kind: 'function', indices, costs: null };
  const costs = Float64Array.from(indices, (index) =>
    functionCost(network, network.functions[index], solution),
  );
  const order = indices
    .map((_, at) => at)
    .sort((first, second) => Math.abs(costs[second]) - Math.abs(costs[first]) || first - second);
  return {
    kind: 'function',
    indices: order.map((at) => indices[at]),
    costs: Float64Array.from(order, (at) => costs[at]),
  };
}
