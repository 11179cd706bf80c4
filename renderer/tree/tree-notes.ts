/** What the view says in words. */
import { describeOutcome, describeStep } from '../../core/trace/wording';
import { countOf, formatCount } from '../run/figures';
import { holdsOpenBranch, type Sitting } from './drawing/sitting';
import type { Hit } from './layout/hit';
import type { TreeIndex } from './layout/tree-index';

export const TRUNCATION_NOTE = 'The recording ended here, and the search went on.';

/** As in the run's statistics, the root does not count. */
export function describeSize({ count }: TreeIndex): string {
  return `${countOf(count - 1, 'node')} below the root`;
}

export function describeHit(sitting: Sitting, { kind, id }: Hit): string {
  const { index, model, isOpen } = sitting;
  const name = `node ${formatCount(id)}`;
  if (kind === 'branch') {
    return `A branch of ${name}, ${isOpen(id) ? 'still open' : 'cut by a later bound without a visit'}`;
  }
  const parts = [
    name,
    describeStep(index.trace, id, model.variables),
    describeOutcome(index.trace.node(id), model),
  ];
  if (kind === 'fold' && index.size(id) > 1) {
    parts.push(`${countOf(index.size(id), 'node')} folded`);
    if (index.holdsSolution(id)) parts.push('holds a solution');
    if (holdsOpenBranch(sitting, id)) parts.push('partly open');
  }
  return parts.join(' · ');
}
