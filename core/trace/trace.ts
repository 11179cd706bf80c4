import {
  copyNodes,
  nodeColumns,
  NONE,
  OUTCOME,
  STEP,
  type NodeColumns,
  type Outcome,
  type Step,
  type TraceNode,
} from './nodes';
import type { TraceChunk } from './recorder';

/** Nodes are kept in pages of this many, so that growing never copies them or wastes much. */
export const PAGE_BITS = 16;
export const PAGE_SIZE = 2 ** PAGE_BITS;
const ROW_MASK = PAGE_SIZE - 1;

const STEPS: readonly Step[] = Object.values(STEP);
const OUTCOMES: readonly Outcome[] = Object.values(OUTCOME);

/**
 * A recorded search tree. It only grows, and a node never changes, so the first `n` nodes are the
 * tree as it stood at that moment.
 */
export class Trace {
  /** Node `id` is row `id % PAGE_SIZE` of page `id >> PAGE_BITS`. For loops over many nodes. */
  readonly pages: NodeColumns[] = [];
  readonly valueSets: (readonly number[])[] = [];
  count = 0;
  truncated = false;

  append(chunk: TraceChunk): void {
    const columns = nodeColumns(chunk.count, chunk.buffer);
    for (let start = 0; start < chunk.count;) {
      const row = this.count & ROW_MASK;
      if (row === 0) this.pages.push(nodeColumns(PAGE_SIZE));
      const end = Math.min(chunk.count, start + PAGE_SIZE - row);
      copyNodes(columns, start, end, this.pages[this.pages.length - 1], row);
      this.count += end - start;
      start = end;
    }
    for (const values of chunk.valueSets) this.valueSets.push(values);
    this.truncated = chunk.truncated;
  }

  parentOf(id: number): number {
    return this.pages[id >> PAGE_BITS].parent[id & ROW_MASK];
  }

  node(id: number): TraceNode {
    const page = this.pages[id >> PAGE_BITS];
    const row = id & ROW_MASK;
    return {
      parent: page.parent[row],
      step: STEPS[page.step[row]],
      variable: page.variable[row],
      value: page.value[row],
      outcome: OUTCOMES[page.outcome[row]],
      lowerBound: page.lowerBound[row],
      upperBound: page.upperBound[row],
      seconds: page.seconds[row],
      cluster: page.cluster[row],
      culpritFunction: page.culpritFunction[row],
      culpritVariable: page.culpritVariable[row],
    };
  }

  /** The ids from the root down to this node. */
  pathTo(id: number): number[] {
    const path: number[] = [];
    for (let step = id; step !== NONE; step = this.parentOf(step)) path.push(step);
    return path.reverse();
  }
}
