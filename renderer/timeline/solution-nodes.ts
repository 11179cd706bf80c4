import { OUTCOME } from '../../core/trace/nodes';
import { PAGE_BITS, PAGE_SIZE, type Trace } from '../../core/trace/trace';
import { oncePer } from '../analysis/once-per';
import { firstWhere } from './first-where';

const scanOf = oncePer<Trace, { ids: number[]; read: number }>(() => ({ ids: [], read: 0 }));

/** The node of each solution. The list grows in place, and only new nodes are read. */
export function solutionNodes(trace: Trace): readonly number[] {
  const scan = scanOf(trace);
  while (scan.read < trace.count) {
    const row = scan.read % PAGE_SIZE;
    const found = trace.pages[scan.read >> PAGE_BITS].outcome.indexOf(OUTCOME.solution, row);
    if (found >= 0) scan.ids.push(scan.read - row + found);
    scan.read = Math.min(scan.read - row + (found < 0 ? PAGE_SIZE : found + 1), trace.count);
  }
  return scan.ids;
}

/** How many solutions came before this node. For a solution's node, that is its index. */
export function solutionsBefore(trace: Trace, id: number): number {
  const ids = solutionNodes(trace);
  return firstWhere(ids.length, (index) => ids[index] >= id);
}

/** The last solution node in each of `slots` equal stretches of the trace. */
export function solutionTicks(trace: Trace, slots: number): number[] {
  const ids = solutionNodes(trace);
  const lasts = Array.from(
    { length: slots },
    (_, slot) => solutionsBefore(trace, (trace.count * (slot + 1)) / slots) - 1,
  );
  return [...new Set(lasts)].filter((index) => index >= 0).map((index) => ids[index]);
}
