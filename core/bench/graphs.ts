/** Sparse graphs of known families, as networks whose costs do not matter. */
import type { Network } from '../model/network';
import { Random } from '../model/random';
import type { Table } from '../model/table';
import { INTEGER_UNITS } from '../model/units';

const FREE: Table = {
  kind: 'sparse',
  defaultCost: 0,
  tuples: new Int32Array(),
  costs: new Float64Array(),
};

export function networkOfScopes(size: number, scopes: readonly (readonly number[])[]): Network {
  return {
    name: 'graph',
    variables: Array.from({ length: size }, (_, index) => ({ name: `x${index}`, size: 2 })),
    functions: scopes.map((scope) => ({ scope, table: FREE })),
    bound: Infinity,
    units: INTEGER_UNITS,
  };
}

export function grid(size: number): Network {
  const side = Math.round(Math.sqrt(size));
  const edges: number[][] = [];
  for (let vertex = 0; vertex < size; vertex++) {
    if (vertex % side > 0) edges.push([vertex - 1, vertex]);
    if (vertex >= side) edges.push([vertex - side, vertex]);
  }
  return networkOfScopes(size, edges);
}

/** Random points in a square, joined if close enough for a mean degree of about 8. */
export function geometric(size: number): Network {
  const random = new Random(1);
  const radius = Math.sqrt(8 / Math.PI / size);
  const points = Array.from({ length: size }, (_, vertex) => {
    return { vertex, x: random.fraction(), y: random.fraction() };
  }).sort((first, second) => first.x - second.x);
  const edges: number[][] = [];
  points.forEach(({ vertex, x, y }, index) => {
    for (let next = index + 1; next < size && points[next].x - x < radius; next++) {
      const other = points[next];
      if ((other.x - x) ** 2 + (other.y - y) ** 2 < radius ** 2) edges.push([vertex, other.vertex]);
    }
  });
  return networkOfScopes(size, edges);
}

/** A random k-tree that keeps this share of its edges, so of treewidth at most `k`. */
export function partialKTree(size: number, k: number, share: number): Network {
  const random = new Random(1);
  const cliques: number[][] = [[]];
  const edges: number[][] = [];
  for (let vertex = 0; vertex < size; vertex++) {
    const clique = cliques[vertex <= k ? vertex : k + random.below(cliques.length - k)].slice();
    for (const other of clique) if (random.fraction() < share) edges.push([other, vertex]);
    clique[clique.length < k ? clique.length : random.below(k)] = vertex;
    cliques.push(clique);
  }
  return networkOfScopes(size, edges);
}

/** Two random cycles through all vertices: sparse, yet with a treewidth in step with its size. */
export function expander(size: number): Network {
  const random = new Random(1);
  const cycle = (): number[][] =>
    [...random.permutation(size)].map((vertex, at, all) => [vertex, all[(at + 1) % size]]);
  return networkOfScopes(size, [...cycle(), ...cycle()]);
}
