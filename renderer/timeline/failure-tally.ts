/** Counts the failures among the first nodes of a trace. It moves either way, at the cost of the distance. */
import { NONE, OUTCOME } from '../../core/trace/nodes';
import { PAGE_BITS, PAGE_SIZE, type Trace } from '../../core/trace/trace';
import { oncePer } from '../analysis/once-per';
import { depthsOf, NODES_PER_SLICE } from './depths';

export interface FailureCount {
  readonly pruned: number;
  readonly wipedOut: number;
}

/** Entry `2 * key` counts a key's pruned nodes, and the next its wiped out ones. It may end early. */
export type Histogram = Int32Array;

export interface Failures extends FailureCount {
  /** How many nodes were counted. */
  readonly nodes: number;
  readonly depth: Histogram;
  readonly variable: Histogram;
  readonly function: Histogram;
}

class Counter {
  counts = new Int32Array(0);

  add(key: number, kind: number, change: number): void {
    if (key === NONE) return;
    if (2 * key >= this.counts.length) {
      const grown = new Int32Array(4 * (key + 1));
      grown.set(this.counts);
      this.counts = grown;
    }
    this.counts[2 * key + kind] += change;
  }
}

class FailureTally {
  private nodes = 0;
  private readonly totals = [0, 0];
  private readonly byDepth = new Counter();
  private readonly byVariable = new Counter();
  private readonly byFunction = new Counter();

  constructor(private readonly trace: Trace) {}

  advance(count: number): Failures | null {
    const depths = depthsOf(this.trace);
    if (!depths.advance(count)) return null;
    const { nodes: from, totals } = this;
    const to = Math.min(Math.max(count, from - NODES_PER_SLICE), from + NODES_PER_SLICE);
    const change = Math.sign(to - from);
    for (let id = Math.min(from, to); id < Math.max(from, to); id++) {
      const page = this.trace.pages[id >> PAGE_BITS];
      const row = id % PAGE_SIZE;
      const outcome = page.outcome[row];
      if (outcome !== OUTCOME.pruned && outcome !== OUTCOME.wipedOut) continue;
      const kind = outcome === OUTCOME.pruned ? 0 : 1;
      totals[kind] += change;
      this.byDepth.add(depths.of(id), kind, change);
      this.byVariable.add(page.culpritVariable[row], kind, change);
      this.byFunction.add(page.culpritFunction[row], kind, change);
    }
    this.nodes = to;
    if (to !== count) return null;
    return {
      nodes: count,
      pruned: totals[0],
      wipedOut: totals[1],
      depth: this.byDepth.counts.slice(),
      variable: this.byVariable.counts.slice(),
      function: this.byFunction.counts.slice(),
    };
  }
}

const tallyOf = oncePer((trace: Trace) => new FailureTally(trace));

/** Does one slice of work toward the failures of the first `count` nodes. Null until it is there. */
export function tallyFailures(trace: Trace, count: number): Failures | null {
  return tallyOf(trace).advance(count);
}
