import { domainSizes, type Assignment, type CostFunction, type Network } from './network';
import { tupleCost } from './table';

/** The total cost of a complete assignment, or `Infinity` if it is no solution. */
export function assignmentCost(network: Network, assignment: Assignment): number {
  // Partial sums may leave the exact range even when the total does not.
  let total = 0;
  let carried = 0n;
  for (const costFunction of network.functions) {
    const cost = functionCost(network, costFunction, assignment);
    if (cost === Infinity) return Infinity;
    if (!Number.isSafeInteger(total + cost)) {
      carried += BigInt(total);
      total = 0;
    }
    total += cost;
  }
  total = Number(carried + BigInt(total));
  return total < network.bound ? total : Infinity;
}

export function functionCost(
  network: Network,
  { scope, table }: CostFunction,
  assignment: Assignment,
): number {
  const tuple = scope.map((variable) => assignment[variable]);
  return tupleCost(table, domainSizes(network.variables, scope), tuple);
}
