/**
 * How the bounds moved during a run: a point for each change, in the network's own costs.
 *
 * When the points grow too many, those that share a cell of time and a cell of nodes are merged
 * into the last of them. Cells are powers of two wide, so each merge nests in the next, and no
 * step ever moves by more than one cell however long the run.
 */
import type { Progress } from '../../core/run/events';

export interface BoundPoint extends Pick<Progress, 'bound' | 'best' | 'nodes' | 'seconds'> {
  /** How many solutions had been found. */
  readonly solutions: number;
}

/** The most cells along either axis. */
const CELLS = 1024;

export const MAX_POINTS = 3 * CELLS;

export class BoundSeries {
  private kept: BoundPoint[] = [];

  get points(): readonly BoundPoint[] {
    return this.kept;
  }

  record({ bound, best, nodes, seconds }: Progress, solutions: number): void {
    const last = this.kept.at(-1);
    if (last?.bound === bound && last.best === best && last.solutions === solutions) return;
    // The first bound held all along. Drawn from the start, it gives even an instant run a line.
    if (!last && seconds > 0)
      this.kept.push({ bound, best: null, nodes: 0, seconds: 0, solutions: 0 });
    this.kept.push({ bound, best, nodes, seconds, solutions });
    if (this.kept.length > MAX_POINTS) this.kept = thin(this.kept);
  }
}

function thin(points: readonly BoundPoint[]): BoundPoint[] {
  const last = points[points.length - 1];
  const timeCell = cellsUpTo(last.seconds);
  const nodeCell = cellsUpTo(last.nodes);
  const firstSolved = points.findIndex(({ solutions }) => solutions > 0);
  return points.filter((point, index) => {
    if (index === 0 || index === firstSolved || point === last) return true;
    const next = points[index + 1];
    return (
      timeCell(point.seconds) !== timeCell(next.seconds) ||
      nodeCell(point.nodes) !== nodeCell(next.nodes)
    );
  });
}

function cellsUpTo(extent: number): (position: number) => number {
  const width = extent > 0 ? 2 ** Math.ceil(Math.log2(extent / CELLS)) : 1;
  return (position) => Math.floor(position / width);
}
