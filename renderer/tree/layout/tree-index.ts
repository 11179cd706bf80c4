/**
 * The children of each of a trace's first `count` nodes, and a summary of each subtree, in 24 bytes
 * a node. Moving `count` either way costs the nodes passed, plus their ancestors once each.
 */
import { NONE, OUTCOME } from '../../../core/trace/nodes';
import { PAGE_BITS, PAGE_SIZE, type Trace } from '../../../core/trace/trace';

const ROW_MASK = PAGE_SIZE - 1;

/** Children are linked from the last to the first, so the newest node comes and goes at once. */
const LAST_CHILD = 0;
const PREVIOUS_SIBLING = 1;
const BREADTH = 2;
/** Zero while the summary is out of date. */
const SIZE = 3;
/** The height, above two flags. */
const SHAPE = 4;
const BEST_UNFINISHED = 5;
const FIELDS = 6;

const HOLDS_SOLUTION = 1;
const FOLDED = 2;
const FLAG_BITS = 2;

/** What one call of `approach` passes: a millisecond or two of work. */
const NODES_PER_STEP = 16_384;

export class TreeIndex {
  count = 0;
  /** Changes whenever the picture would. */
  revision = 0;
  /** The ids of the solutions' nodes, in order. */
  readonly solutions: number[] = [];
  /** How many nodes have each outcome. */
  readonly outcomeCounts = Object.values(OUTCOME).map(() => 0);
  /** Of all the choices ever indexed, so that colours stay put during a replay. */
  highestBound = -Infinity;
  /** Whether subtrees with no solution are folded, unless chosen otherwise. */
  foldsBarren = false;
  private readonly pages: Int32Array[] = [];
  private readonly chosenFolds = new Map<number, boolean>();

  constructor(readonly trace: Trace) {}

  /** Takes a short step towards holding exactly `count` nodes. */
  approach(count: number): void {
    if (count > this.count) this.grow(Math.min(count, this.count + NODES_PER_STEP));
    else this.shrink(Math.max(count, this.count - 4 * NODES_PER_STEP));
  }

  setFolded(ids: readonly number[], isFolded: boolean): void {
    for (const id of ids) this.chosenFolds.set(id, isFolded);
    this.refresh(ids);
  }

  /** Forgets the chosen folds, and with them all nodes. */
  resetFolds(foldsBarren: boolean): void {
    this.chosenFolds.clear();
    this.foldsBarren = foldsBarren;
    this.count = 0;
    this.solutions.length = 0;
    this.outcomeCounts.fill(0);
    this.revision++;
  }

  lastChild(id: number): number {
    return this.get(id, LAST_CHILD);
  }

  previousSibling(id: number): number {
    return this.get(id, PREVIOUS_SIBLING);
  }

  /** In the order of their visits. */
  children(id: number): number[] {
    const children: number[] = [];
    for (let child = this.lastChild(id); child !== NONE; child = this.previousSibling(child)) {
      children.push(child);
    }
    return children.reverse();
  }

  /** How many of a choice's two branches have no node. */
  unvisitedBranches(id: number): number {
    if (this.outcome(id) !== OUTCOME.choice) return 0;
    const last = this.lastChild(id);
    if (last === NONE) return 2;
    return this.previousSibling(last) === NONE ? 1 : 0;
  }

  /** The slots that the subtree takes: one for each leaf, fold and unvisited branch. */
  breadth(id: number): number {
    return this.get(id, BREADTH);
  }

  /** The rows that the subtree takes below its root. */
  height(id: number): number {
    return this.get(id, SHAPE) >> FLAG_BITS;
  }

  /** The number of nodes in the subtree, folded or not. */
  size(id: number): number {
    return this.get(id, SIZE);
  }

  holdsSolution(id: number): boolean {
    return (this.get(id, SHAPE) & HOLDS_SOLUTION) !== 0;
  }

  isFolded(id: number): boolean {
    return (this.get(id, SHAPE) & FOLDED) !== 0;
  }

  /** Of the subtree's choices with an unvisited branch, one of least bound. Else `NONE`. */
  bestUnfinished(id: number): number {
    return this.get(id, BEST_UNFINISHED);
  }

  outcome(id: number): number {
    return this.trace.pages[id >> PAGE_BITS].outcome[id & ROW_MASK];
  }

  lowerBound(id: number): number {
    return this.trace.pages[id >> PAGE_BITS].lowerBound[id & ROW_MASK];
  }

  private grow(count: number): void {
    const start = this.count;
    const touched: number[] = [];
    while (this.pages.length * PAGE_SIZE < count) {
      this.pages.push(new Int32Array(PAGE_SIZE * FIELDS));
    }
    for (let id = start; id < count; id++) {
      const parent = this.trace.parentOf(id);
      const outcome = this.outcome(id);
      this.outcomeCounts[outcome]++;
      if (outcome === OUTCOME.solution) this.solutions.push(id);
      if (outcome === OUTCOME.choice) {
        this.highestBound = Math.max(this.highestBound, this.lowerBound(id));
      }
      this.set(id, LAST_CHILD, NONE);
      this.set(id, PREVIOUS_SIBLING, parent === NONE ? NONE : this.lastChild(parent));
      if (parent === NONE) continue;
      this.set(parent, LAST_CHILD, id);
      if (parent < start) touched.push(parent);
    }
    for (let id = count - 1; id >= start; id--) this.summarise(id);
    this.count = count;
    this.refresh(touched);
  }

  private shrink(count: number): void {
    const touched: number[] = [];
    for (let id = this.count - 1; id >= count; id--) {
      const parent = this.trace.parentOf(id);
      const outcome = this.outcome(id);
      this.outcomeCounts[outcome]--;
      if (outcome === OUTCOME.solution) this.solutions.pop();
      if (parent === NONE || parent >= count) continue;
      this.set(parent, LAST_CHILD, this.previousSibling(id));
      touched.push(parent);
    }
    this.count = count;
    this.refresh(touched);
  }

  /** Summarises these nodes and their ancestors again, each after its children. */
  private refresh(touched: readonly number[]): void {
    const stale: number[] = [];
    for (const start of touched) {
      for (let id = start; id !== NONE && this.size(id) > 0; id = this.trace.parentOf(id)) {
        this.set(id, SIZE, 0);
        stale.push(id);
      }
    }
    for (const id of Int32Array.from(stale).sort().reverse()) this.summarise(id);
    this.revision++;
  }

  private summarise(id: number): void {
    let breadth = this.unvisitedBranches(id);
    let height = breadth > 0 ? 1 : 0;
    let best = breadth > 0 ? id : NONE;
    let size = 1;
    let flags = this.outcome(id) === OUTCOME.solution ? HOLDS_SOLUTION : 0;
    for (let child = this.lastChild(id); child !== NONE; child = this.previousSibling(child)) {
      breadth += this.breadth(child);
      size += this.size(child);
      height = Math.max(height, this.height(child) + 1);
      flags |= this.get(child, SHAPE) & HOLDS_SOLUTION;
      const rival = this.bestUnfinished(child);
      if (rival !== NONE && (best === NONE || this.lowerBound(rival) < this.lowerBound(best))) {
        best = rival;
      }
    }
    const isBarren = flags === 0 && id > 0;
    if (size > 1 && (this.chosenFolds.get(id) ?? (this.foldsBarren && isBarren))) {
      flags |= FOLDED;
      breadth = 1;
      height = 1;
    }
    this.set(id, BREADTH, Math.max(breadth, 1));
    this.set(id, SIZE, size);
    this.set(id, SHAPE, (height << FLAG_BITS) | flags);
    this.set(id, BEST_UNFINISHED, best);
  }

  private get(id: number, field: number): number {
    return this.pages[id >> PAGE_BITS][(id & ROW_MASK) * FIELDS + field];
  }

  private set(id: number, field: number, value: number): void {
    this.pages[id >> PAGE_BITS][(id & ROW_MASK) * FIELDS + field] = value;
  }
}
