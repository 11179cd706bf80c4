import { NONE } from '../../../core/trace/nodes';
import { firstWhere } from '../../timeline/first-where';
import type { TreeIndex } from './tree-index';

export type Move =
  | 'root'
  | 'parent'
  | 'child'
  | 'previousSibling'
  | 'nextSibling'
  | 'previousSolution'
  | 'nextSolution'
  | 'newest';

/** Where a move leads, or null if nowhere. With no node to start from, most lead to the root. */
export function destination(index: TreeIndex, from: number | null, move: Move): number | null {
  const { solutions, trace } = index;
  if (move === 'newest') return index.count - 1;
  if (move === 'nextSolution') return solutions[solutionsBefore(index, (from ?? NONE) + 1)] ?? null;
  if (move === 'previousSolution') {
    return solutions[solutionsBefore(index, from ?? index.count) - 1] ?? null;
  }
  if (move === 'root' || from === null) return 0;
  if (move === 'child') return index.children(from)[0] ?? null;
  if (from === 0) return null;
  if (move === 'parent') return trace.parentOf(from);
  const siblings = index.children(trace.parentOf(from));
  return siblings[siblings.indexOf(from) + (move === 'nextSibling' ? 1 : -1)] ?? null;
}

function solutionsBefore({ solutions }: TreeIndex, id: number): number {
  return firstWhere(solutions.length, (at) => solutions[at] >= id);
}
