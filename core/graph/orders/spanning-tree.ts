/** A spanning forest of the tightest functions (Kruskal), eliminated from its leaves up. */
import type { Network } from '../../model/network';
import { DisjointSets } from '../disjoint-sets';
import { Marks } from '../marks';
import { functionTightness } from '../tightness';

export function maximumSpanningTree(network: Network): number[] {
  const forest = tightestForest(network);
  const reached = new Marks(forest.length);
  const order: number[] = [];
  for (const root of forest.keys()) {
    const pending = reached.add(root) ? [root] : [];
    for (let variable = pending.pop(); variable !== undefined; variable = pending.pop()) {
      order.push(variable);
      for (const other of forest[variable].reverse()) if (reached.add(other)) pending.push(other);
    }
  }
  return order.reverse();
}

function tightestForest(network: Network): number[][] {
  const { variables, functions } = network;
  const tightness = functionTightness(network);
  const parts = new DisjointSets(variables.length);
  const forest = variables.map((): number[] => []);
  for (const index of [...functions.keys()].sort((f, g) => tightness[g] - tightness[f])) {
    const { scope } = functions[index];
    for (const variable of scope) {
      if (!parts.merge(variable, scope[0])) continue;
      forest[scope[0]].push(variable);
      forest[variable].push(scope[0]);
    }
  }
  return forest;
}
