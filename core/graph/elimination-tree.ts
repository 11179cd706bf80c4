/**
 * The elimination tree of an order (Liu) and the size of each vertex's bag (Gilbert, Ng and Peyton),
 * in almost linear time however many fill edges there are. A vertex's bag is itself and its
 * neighbours at the time when it is eliminated.
 */
import { DisjointSets } from './disjoint-sets';
import type { Graph } from './primal-graph';

export interface EliminationTree {
  /** Each is later in the order than its child. -1 for a root. */
  readonly parents: Int32Array;
  readonly bagSizes: Int32Array;
}

/** Where each vertex stands in an order. */
export function positionsIn(order: readonly number[] | Int32Array): Int32Array {
  const positions = new Int32Array(order.length);
  order.forEach((vertex, position) => (positions[vertex] = position));
  return positions;
}

export function eliminationTree(graph: Graph, order: readonly number[]): EliminationTree {
  const positions = positionsIn(order);
  const parents = new Int32Array(graph.size).fill(-1);
  const subtrees = new DisjointSets(graph.size);
  for (const vertex of order) {
    for (const other of graph.neighbours(vertex)) {
      if (positions[other] > positions[vertex]) continue;
      const top = subtrees.leaderOf(other);
      if (subtrees.merge(top, vertex)) parents[top] = vertex;
    }
  }
  return { parents, bagSizes: countBags(graph, postorder(parents, order), parents) };
}

/** The tree in which each vertex hangs from the next. A bag holds all that is needed below it. */
export function eliminationPath(graph: Graph, order: readonly number[]): EliminationTree {
  const parents = new Int32Array(graph.size);
  order.forEach((vertex, position) => (parents[vertex] = order.at(position + 1) ?? -1));
  return { parents, bagSizes: countBags(graph, order, parents) };
}

function postorder(parents: Int32Array, order: readonly number[]): number[] {
  const sizes = new Int32Array(order.length).fill(1);
  for (const vertex of order) if (parents[vertex] >= 0) sizes[parents[vertex]] += sizes[vertex];

  // From the top down, each subtree takes the end of the room that its parent has left.
  const result = order.slice();
  const roomEnds = new Int32Array(order.length + 1);
  roomEnds[0] = order.length;
  for (const vertex of order.slice().reverse()) {
    const place = roomEnds[parents[vertex] + 1] - 1;
    roomEnds[parents[vertex] + 1] -= sizes[vertex];
    roomEnds[vertex + 1] = place;
    result[place] = vertex;
  }
  return result;
}

/**
 * A vertex is in the bags on the paths up to it from its earlier neighbours. Each path adds one at
 * its foot, and takes it away where it meets the path before it. Sums over subtrees give the sizes.
 */
function countBags(graph: Graph, postorder: readonly number[], parents: Int32Array): Int32Array {
  const positions = positionsIn(postorder);
  const sizes = new Int32Array(graph.size);
  const lastFoot = new Int32Array(graph.size).fill(-1);
  const finished = new DisjointSets(graph.size);
  const addPath = (foot: number, top: number): void => {
    sizes[foot]++;
    if (lastFoot[top] >= 0) sizes[finished.leaderOf(lastFoot[top])]--;
    lastFoot[top] = foot;
  };
  for (const vertex of postorder) {
    addPath(vertex, vertex);
    for (const other of graph.neighbours(vertex)) {
      if (positions[other] > positions[vertex]) addPath(vertex, other);
    }
    if (parents[vertex] < 0) continue;
    sizes[parents[vertex]] += sizes[vertex] - 1;
    finished.merge(vertex, parents[vertex]);
  }
  return sizes;
}
