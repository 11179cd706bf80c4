import type { Network } from '../model/network';
import { DecompositionError } from './decomposition-error';

/** Counted once for each function that joins them. Keeps a graph within a second and 200 MB. */
const MAX_PAIRS = 20_000_000;

/** Lists of numbers, end to end: list `i` runs from `starts[i]` up to `starts[i + 1]`. */
interface PackedLists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** An undirected graph on the vertices 0 to `size - 1`, with no loops and no repeated edges. */
export class Graph {
  readonly size: number;

  constructor(private readonly lists: PackedLists) {
    this.size = lists.starts.length - 1;
  }

  static fromLists(lists: readonly (readonly number[])[]): Graph {
    const starts = new Int32Array(lists.length + 1);
    lists.forEach((list, vertex) => (starts[vertex + 1] = starts[vertex] + list.length));
    const items = new Int32Array(starts[lists.length]);
    lists.forEach((list, vertex) => items.set(list, starts[vertex]));
    return new Graph({ starts, items });
  }

  get edgeCount(): number {
    return this.lists.starts[this.size] / 2;
  }

  degree(vertex: number): number {
    const { starts } = this.lists;
    return starts[vertex + 1] - starts[vertex];
  }

  /** A view into the graph, not to be written to. */
  neighbours(vertex: number): Int32Array {
    const { starts, items } = this.lists;
    return items.subarray(starts[vertex], starts[vertex + 1]);
  }

  /** A copy of each vertex's neighbours. */
  toLists(): number[][] {
    const { starts, items } = this.lists;
    return Array.from({ length: this.size }, (_, vertex) => {
      const list: number[] = [];
      for (let at = starts[vertex]; at < starts[vertex + 1]; at++) list.push(items[at]);
      return list;
    });
  }
}

/** Joins the variables that share a function. Throws a `DecompositionError` if it is too dense. */
export function primalGraph(network: Network): Graph {
  const { variables, functions } = network;
  const size = variables.length;
  const items = new Int32Array(Math.min(2 * countPairs(network), size * size));
  const starts = new Int32Array(size + 1);
  const uses = functionsByVariable(network);
  const joinedTo = new Int32Array(size).fill(-1);
  let count = 0;
  for (let variable = 0; variable < size; variable++) {
    joinedTo[variable] = variable;
    for (let use = uses.starts[variable]; use < uses.starts[variable + 1]; use++) {
      for (const other of functions[uses.items[use]].scope) {
        if (joinedTo[other] === variable) continue;
        joinedTo[other] = variable;
        items[count++] = other;
      }
    }
    starts[variable + 1] = count;
  }
  return new Graph({ starts, items });
}

function countPairs({ functions }: Network): number {
  const pairs = functions.reduce(
    (sum, { scope }) => sum + (scope.length * (scope.length - 1)) / 2,
    0,
  );
  if (pairs <= MAX_PAIRS) return pairs;
  const arity = functions.reduce((most, { scope }) => Math.max(most, scope.length), 0);
  throw new DecompositionError(
    `the model is too dense to decompose: its functions, of arity up to ${arity}, ` +
      `join ${pairs} pairs of variables, and the limit is ${MAX_PAIRS}`,
  );
}

function functionsByVariable({ variables, functions }: Network): PackedLists {
  const starts = new Int32Array(variables.length + 1);
  for (const { scope } of functions) for (const variable of scope) starts[variable]++;
  for (let variable = 1; variable < starts.length; variable++) {
    starts[variable] += starts[variable - 1];
  }
  // Each list fills from its end, which leaves `starts` at the beginnings.
  const items = new Int32Array(starts[variables.length]);
  for (let index = functions.length - 1; index >= 0; index--) {
    for (const variable of functions[index].scope) items[--starts[variable]] = index;
  }
  return { starts, items };
}
