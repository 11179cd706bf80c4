import { copyNodes, nodeColumns, NONE, type NodeColumns, type TraceNode } from './nodes';

/** Past this many nodes the tree stops growing, while the search goes on. */
export const MAX_TRACE_NODES = 10_000_000;

/** The nodes recorded since the last chunk. */
export interface TraceChunk {
  readonly count: number;
  /** Holds `nodeColumns(count, buffer)`. */
  readonly buffer: ArrayBuffer;
  /** The sets first named in this chunk. */
  readonly valueSets: readonly (readonly number[])[];
  /** Whether the search has visited nodes for which there was no more room. */
  readonly truncated: boolean;
}

/** The solver's end of a trace. It holds nodes only until they are taken. */
export class TraceRecorder {
  private columns: NodeColumns = nodeColumns(1024);
  private held = 0;
  private total = 0;
  private valueSets: (readonly number[])[] = [];
  private setCount = 0;
  private truncated = false;
  private hasNews = false;

  constructor(private readonly budget = MAX_TRACE_NODES) {}

  /** Returns the node's id, or `NONE` if the budget is spent. */
  add(node: TraceNode): number {
    if (this.total === this.budget) {
      this.hasNews ||= !this.truncated;
      this.truncated = true;
      return NONE;
    }
    if (this.held === this.columns.parent.length) this.grow();
    const { columns } = this;
    const row = this.held++;
    columns.parent[row] = node.parent;
    columns.step[row] = node.step;
    columns.variable[row] = node.variable;
    columns.value[row] = node.value;
    columns.outcome[row] = node.outcome;
    columns.lowerBound[row] = node.lowerBound;
    columns.upperBound[row] = node.upperBound;
    columns.seconds[row] = node.seconds;
    columns.cluster[row] = node.cluster;
    columns.culpritFunction[row] = node.culpritFunction;
    columns.culpritVariable[row] = node.culpritVariable;
    this.hasNews = true;
    return this.total++;
  }

  /** Returns the index by which the next node may name the set. */
  addValueSet(values: readonly number[]): number {
    if (this.total === this.budget) return NONE;
    this.valueSets.push(values);
    return this.setCount++;
  }

  /** Null if nothing has happened since the last chunk. */
  take(): TraceChunk | null {
    if (!this.hasNews) return null;
    const { held: count, valueSets, truncated } = this;
    const columns = nodeColumns(count);
    copyNodes(this.columns, 0, count, columns, 0);
    this.held = 0;
    this.valueSets = [];
    this.hasNews = false;
    return { count, buffer: columns.parent.buffer, valueSets, truncated };
  }

  private grow(): void {
    const columns = nodeColumns(2 * this.held);
    copyNodes(this.columns, 0, this.held, columns, 0);
    this.columns = columns;
  }
}
