/**
 * Children are eliminated before their parents, the last variable of a scope being the child of the
 * others, as in a Bayesian network. A cycle is entered where the fewest parents are lacking.
 */
import type { Network } from '../../model/network';
import { VertexQueue } from '../vertex-queue';

export function topological({ variables, functions }: Network): number[] {
  const children = variables.map((): number[] => []);
  const parentCounts = new Int32Array(variables.length);
  for (const { scope } of functions) {
    const child = scope[scope.length - 1];
    for (const parent of scope.slice(0, -1)) {
      children[parent].push(child);
      parentCounts[child]++;
    }
  }
  const queue = new VertexQueue(variables.length, (variable) => parentCounts[variable]);
  const order: number[] = [];
  while (queue.length > 0) {
    const variable = queue.pop();
    order.push(variable);
    for (const child of children[variable]) queue.update(child, --parentCounts[child]);
  }
  return order.reverse();
}
