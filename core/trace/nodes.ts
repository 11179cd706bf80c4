/** The nodes of a recorded search tree, as columns. A node's id is its place in the order of visits. */

/** How a node differs from its parent. */
export const STEP = {
  root: 0,
  equal: 1,
  notEqual: 2,
  atMost: 3,
  above: 4,
  /** The value is the index of a set in the trace's `valueSets`. */
  among: 5,
  notAmong: 6,
  /** Begins the subproblem of the node's cluster, whose separator is now assigned. */
  enter: 7,
  /** Takes up again a node whose subproblems were left unfinished. */
  resume: 8,
  /** Begins a Russian doll: the node's cluster and those below it, cut off from all the rest. */
  doll: 9,
  /** Joins its parent's values and the solutions of its subproblems into a solution of the whole. */
  combine: 10,
} as const;
export type Step = (typeof STEP)[keyof typeof STEP];

/** What the search made of a node. */
export const OUTCOME = {
  /** It branched. A branch that is not in the trace is still open, or was cut by a later bound. */
  choice: 0,
  /** The nth such node holds the run's nth solution. */
  solution: 1,
  /** Its lower bound reached the upper bound. */
  pruned: 2,
  /** Forbidden tuples took the last value of a variable. */
  wipedOut: 3,
  /** Its cluster is assigned, and what is left are subproblems, if any. */
  split: 4,
} as const;
export type Outcome = (typeof OUTCOME)[keyof typeof OUTCOME];

/** In a column of indices: there is none. */
export const NONE = -1;

/** Variables, values, functions and costs are those of the network as read. */
export interface TraceNode {
  /** Always an earlier node. `NONE` for node 0, the root. */
  readonly parent: number;
  readonly step: Step;
  readonly variable: number;
  readonly value: number;
  readonly outcome: Outcome;
  /** After propagation, or when it failed. */
  readonly lowerBound: number;
  /** Only what costs less was of interest here. In a subproblem, that may be below the best cost. */
  readonly upperBound: number;
  /** On the run's clock. */
  readonly seconds: number;
  /** The cluster's id in the run's decomposition. */
  readonly cluster: number;
  /** For a failure: the function that last moved a cost, and the variable on which it landed. */
  readonly culpritFunction: number;
  readonly culpritVariable: number;
}

export interface NodeColumns {
  readonly lowerBound: Float64Array<ArrayBuffer>;
  readonly upperBound: Float64Array<ArrayBuffer>;
  readonly seconds: Float32Array<ArrayBuffer>;
  readonly parent: Int32Array<ArrayBuffer>;
  readonly variable: Int32Array<ArrayBuffer>;
  readonly value: Int32Array<ArrayBuffer>;
  readonly cluster: Int32Array<ArrayBuffer>;
  readonly culpritFunction: Int32Array<ArrayBuffer>;
  readonly culpritVariable: Int32Array<ArrayBuffer>;
  readonly step: Uint8Array<ArrayBuffer>;
  readonly outcome: Uint8Array<ArrayBuffer>;
}

export const BYTES_PER_NODE = 46;

/** All the columns lie in one buffer of `count * BYTES_PER_NODE` bytes, the widest first. */
export function nodeColumns(
  count: number,
  buffer = new ArrayBuffer(count * BYTES_PER_NODE),
): NodeColumns {
  return {
    lowerBound: new Float64Array(buffer, 0, count),
    upperBound: new Float64Array(buffer, 8 * count, count),
    seconds: new Float32Array(buffer, 16 * count, count),
    parent: new Int32Array(buffer, 20 * count, count),
    variable: new Int32Array(buffer, 24 * count, count),
    value: new Int32Array(buffer, 28 * count, count),
    cluster: new Int32Array(buffer, 32 * count, count),
    culpritFunction: new Int32Array(buffer, 36 * count, count),
    culpritVariable: new Int32Array(buffer, 40 * count, count),
    step: new Uint8Array(buffer, 44 * count, count),
    outcome: new Uint8Array(buffer, 45 * count, count),
  };
}

const EMPTY = nodeColumns(0);
const COLUMN_NAMES = Object.keys(EMPTY).filter((name): name is keyof NodeColumns => name in EMPTY);

export function copyNodes(
  source: NodeColumns,
  start: number,
  end: number,
  target: NodeColumns,
  at: number,
): void {
  for (const name of COLUMN_NAMES) target[name].set(source[name].subarray(start, end), at);
}
