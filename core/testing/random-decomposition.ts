import type { TreeDecomposition } from '../graph/tree-decomposition';
import type { Network } from '../model/network';
import { Random } from '../model/random';

/** The bucket tree of a random elimination order, with some clusters merged into their parents. */
export function randomDecomposition(network: Network, seed: number): TreeDecomposition {
  const random = new Random(seed);
  const order = [...random.permutation(network.variables.length)];
  const neighbours = network.variables.map(() => new Set<number>());
  const join = (clique: readonly number[]): void => {
    for (const x of clique) for (const y of clique) if (x !== y) neighbours[x].add(y);
  };
  for (const { scope } of network.functions) join(scope);
  const bags = order.map((variable, step) => {
    const later = order.slice(step + 1).filter((other) => neighbours[variable].has(other));
    join(later);
    return [variable, ...later];
  });

  const clusters: { parent: number | null; variables: number[] }[] = [
    { parent: null, variables: [] },
  ];
  const homes: number[] = [];
  const mergeChance = random.fraction() / 2;
  for (const bag of bags.reverse()) {
    const parent = bag.length > 1 ? homes[bag[1]] : 0;
    const merged = random.fraction() < mergeChance;
    homes[bag[0]] = merged ? parent : clusters.length;
    if (merged) clusters[parent].variables.push(bag[0]);
    else clusters.push({ parent, variables: bag });
  }
  for (const { variables } of clusters) variables.sort((x, y) => x - y);
  return { clusters, root: 0 };
}
