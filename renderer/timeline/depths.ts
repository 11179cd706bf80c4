/** The depth of each node of a trace, with the extremes of each block for quick range queries. */
import { NONE } from '../../core/trace/nodes';
import { PAGE_BITS, PAGE_SIZE, type Trace } from '../../core/trace/trace';
import { oncePer } from '../analysis/once-per';

/** A few milliseconds of work. */
export const NODES_PER_SLICE = 2 * PAGE_SIZE;

const BLOCK_BITS = 6;
const BLOCK_SIZE = 2 ** BLOCK_BITS;
const MAX_NARROW = 0xffff;

export interface DepthSpan {
  readonly least: number;
  readonly greatest: number;
}

export class Depths {
  /** How many nodes have been read. */
  count = 0;
  greatest = 0;
  /** Two bytes a node, but for a page that needs more. */
  private readonly pages: (Uint16Array | Uint32Array)[] = [];
  private readonly blockLeast: number[] = [];
  private readonly blockGreatest: number[] = [];

  constructor(private readonly trace: Trace) {}

  /** Does one slice of work, and tells whether the first `count` nodes are now known. */
  advance(count: number): boolean {
    const end = Math.min(count, this.count + NODES_PER_SLICE);
    while (this.count < end) {
      const parent = this.trace.parentOf(this.count);
      this.add(parent === NONE ? 0 : this.of(parent) + 1);
    }
    return this.count >= count;
  }

  of(id: number): number {
    return this.pages[id >> PAGE_BITS][id % PAGE_SIZE];
  }

  /** Over the nodes from `first` up to but not including `end`. */
  span(first: number, end: number): DepthSpan {
    let least = Infinity;
    let greatest = -Infinity;
    for (let id = first; id < end;) {
      const whole = id % BLOCK_SIZE === 0 && id + BLOCK_SIZE <= end;
      least = Math.min(least, whole ? this.blockLeast[id >> BLOCK_BITS] : this.of(id));
      greatest = Math.max(greatest, whole ? this.blockGreatest[id >> BLOCK_BITS] : this.of(id));
      id += whole ? BLOCK_SIZE : 1;
    }
    return { least, greatest };
  }

  private add(depth: number): void {
    const { pages, blockLeast, blockGreatest } = this;
    const id = this.count++;
    const page = id >> PAGE_BITS;
    const block = id >> BLOCK_BITS;
    if (page === pages.length) pages.push(new Uint16Array(PAGE_SIZE));
    if (depth > MAX_NARROW && pages[page] instanceof Uint16Array) {
      pages[page] = new Uint32Array(pages[page]);
    }
    pages[page][id % PAGE_SIZE] = depth;
    const opensBlock = id % BLOCK_SIZE === 0;
    if (opensBlock || depth < blockLeast[block]) blockLeast[block] = depth;
    if (opensBlock || depth > blockGreatest[block]) blockGreatest[block] = depth;
    if (depth > this.greatest) this.greatest = depth;
  }
}

export const depthsOf = oncePer((trace: Trace) => new Depths(trace));
