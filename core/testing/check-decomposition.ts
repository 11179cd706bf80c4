/** The definitions, written naively and apart from core/graph, to check it against. */
import type { TreeDecomposition } from '../graph/tree-decomposition';
import type { Network } from '../model/network';

/** What keeps a tree from being a decomposition of the network. */
export function flawsOf(network: Network, { clusters, root }: TreeDecomposition): string[] {
  const flaws: string[] = [];
  clusters.forEach(({ variables }, id) => {
    let top = id;
    for (let step = 0; step < clusters.length; step++) top = clusters[top].parent ?? top;
    if (top !== root || clusters[root].parent !== null) flaws.push(`${id} is not below the root`);
    if (variables.some((x, at) => x <= (variables[at - 1] ?? -1) || !network.variables[x])) {
      flaws.push(`${id} is no increasing list of variables`);
    }
  });
  for (const { scope } of network.functions) {
    const covered = clusters.some(({ variables }) => scope.every((x) => variables.includes(x)));
    if (!covered) flaws.push(`${scope.join()} is not covered`);
  }
  for (const x of network.variables.keys()) {
    const tops = clusters.filter(
      ({ parent, variables }) =>
        variables.includes(x) && (parent === null || !clusters[parent].variables.includes(x)),
    );
    if (tops.length !== 1) flaws.push(`${x} is in ${tops.length} subtrees`);
  }
  return flaws;
}

/** A primal graph on which to play eliminations. */
export class NaiveGraph {
  readonly neighbours = new Map<number, Set<number>>();

  constructor({ variables, functions }: Network) {
    for (const x of variables.keys()) {
      const near = functions.flatMap(({ scope }) => (scope.includes(x) ? scope : []));
      this.neighbours.set(x, new Set(near.filter((y) => y !== x)));
    }
  }

  around(x: number): number[] {
    return [...(this.neighbours.get(x) ?? [])].sort((y, z) => y - z);
  }

  fill(x: number): [number, number][] {
    const around = this.around(x);
    return around
      .flatMap((y) => around.map((z): [number, number] => [y, z]))
      .filter(([y, z]) => y < z && !this.neighbours.get(y)?.has(z));
  }

  /** Returns its neighbours. */
  eliminate(x: number): number[] {
    const around = this.around(x);
    for (const y of around) {
      this.neighbours.get(y)?.delete(x);
      for (const z of around) if (z !== y) this.neighbours.get(y)?.add(z);
    }
    this.neighbours.delete(x);
    return around;
  }
}

export function inducedWidth(network: Network, order: readonly number[]): number {
  const graph = new NaiveGraph(network);
  return Math.max(0, ...order.map((x) => graph.eliminate(x).length));
}

/** The least induced width, by dynamic programming over the sets of eliminated variables. */
export function exactTreewidth(network: Network): number {
  const graph = new NaiveGraph(network);
  const around = network.variables.map((_, x) => graph.around(x));
  const degreeAfter = (gone: number, x: number): number => {
    const reached = new Set([x]);
    for (const y of reached) {
      if (y === x || (gone >> y) & 1) for (const z of around[y]) reached.add(z);
    }
    return [...reached].filter((y) => !((gone >> y) & 1)).length - 1;
  };
  const widths = [0];
  for (let set = 1; set < 2 ** around.length; set++) {
    const lasts = [...around.keys()].filter((x) => (set >> x) & 1);
    const widthWith = (x: number): number =>
      Math.max(widths[set ^ (1 << x)], degreeAfter(set ^ (1 << x), x));
    widths.push(Math.min(...lasts.map(widthWith)));
  }
  return widths[widths.length - 1];
}
