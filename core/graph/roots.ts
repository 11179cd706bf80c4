/** The choice of a root. Each unconnected part gets a root of its own, and hangs from the best. */
import { separatorSizes } from './metrics';
import { preorder, type TreeDecomposition } from './tree-decomposition';

export interface RootRule {
  /** 0 largest, 1 greatest size / (height - size), 2 least of that, 3 least height. */
  readonly heuristic: number;
  /** Only roots of least height compete. */
  readonly minimiseHeight: boolean;
}

export function withBestRoot(decomposition: TreeDecomposition, rule: RootRule): TreeDecomposition {
  const { clusters } = decomposition;
  const separators = separatorSizes(decomposition);
  const order = preorder(decomposition);
  const parents = clusters.map(({ parent }, id) => (separators[id] > 0 ? parent : null));
  const beyond = reachBeyond(decomposition, order, parents, separators);

  const size = (id: number): number => clusters[id].variables.length;
  const height = (id: number): number => size(id) + beyond[id];
  const ratio = (id: number): number => size(id) / Math.max(1, beyond[id]);
  const merit = [size, ratio, (id: number) => -ratio(id), (id: number) => -height(id)][
    rule.heuristic
  ];
  const beats = (id: number, rival: number): boolean =>
    ((rule.minimiseHeight && height(rival) - height(id)) ||
      merit(id) - merit(rival) ||
      size(id) - size(rival) ||
      rival - id) > 0;

  const parts = new Int32Array(clusters.length);
  const roots: number[] = [];
  for (const id of order) {
    const parent = parents[id];
    parts[id] = parent === null ? roots.push(id) - 1 : parts[parent];
    if (beats(id, roots[parts[id]])) roots[parts[id]] = id;
  }
  // The rule would put a stray variable above all else, so the tallest part goes on top.
  const root = roots.reduce((best, id) => (height(id) > height(best) ? id : best));
  for (const id of roots) turnAround(parents, id, id === root ? null : root);
  return withParents(decomposition, parents, root);
}

export function withRoot(decomposition: TreeDecomposition, root: number): TreeDecomposition {
  const parents = decomposition.clusters.map(({ parent }) => parent);
  turnAround(parents, root, null);
  return withParents(decomposition, parents, root);
}

/** For each cluster, the most other variables on a path that starts from it, up or down. */
function reachBeyond(
  { clusters }: TreeDecomposition,
  order: readonly number[],
  parents: readonly (number | null)[],
  separators: readonly number[],
): Int32Array {
  const longest = new Int32Array(clusters.length);
  const second = new Int32Array(clusters.length);
  const offer = (id: number, length: number): void => {
    second[id] = Math.max(second[id], Math.min(longest[id], length));
    longest[id] = Math.max(longest[id], length);
  };
  const downThrough = (id: number): number =>
    clusters[id].variables.length - separators[id] + longest[id];

  for (const id of order.slice().reverse()) {
    const parent = parents[id];
    if (parent !== null) offer(parent, downThrough(id));
  }
  for (const id of order) {
    const parent = parents[id];
    if (parent === null) continue;
    const onward = longest[parent] === downThrough(id) ? second[parent] : longest[parent];
    offer(id, clusters[parent].variables.length - separators[id] + onward);
  }
  return longest;
}

/** Reverses the path from `start` up to its root, and hangs `start` from `newParent`. */
function turnAround(parents: (number | null)[], start: number, newParent: number | null): void {
  let previous = newParent;
  let id: number | null = start;
  while (id !== null) {
    const next: number | null = parents[id];
    parents[id] = previous;
    previous = id;
    id = next;
  }
}

function withParents(
  { clusters }: TreeDecomposition,
  parents: readonly (number | null)[],
  root: number,
): TreeDecomposition {
  return {
    clusters: clusters.map(({ variables }, id) => ({ parent: parents[id], variables })),
    root,
  };
}
