/** What a search along the tree has done in its clusters, in words. */
import { formatCost, type CostUnits } from '../../core/model/units';
import type { ClusterActivity } from '../../core/search/events';
import { isLive, type Run } from '../run/run-state';
import type { ShownDecomposition } from './shown-decomposition';

/** Null unless the run searched along this very tree. */
export function activityOn(
  shown: Pick<ShownDecomposition, 'version' | 'recipe'>,
  run: Run | undefined,
): ClusterActivity | null {
  if (!run?.clusters || run.version !== shown.version || run.recipe !== shown.recipe) return null;
  return isLive(run) ? run.clusters : { ...run.clusters, active: null };
}

/** They are distances from the least costs, so they have no sign when maximising either. */
export function boundsText(activity: ClusterActivity, id: number, units: CostUnits): string {
  const [lower, upper] = [activity.lowerBounds[id], activity.upperBounds[id]];
  if (Number.isNaN(lower)) return '–';
  const text = (cost: number): string =>
    Number.isFinite(cost) ? formatCost(cost, { ...units, direction: 'minimise' }) : '∞';
  return `[${text(lower)}, ${text(upper)}]`;
}

export function totalOver(counts: Float64Array, clusters: Iterable<number>): number {
  let total = 0;
  for (const id of clusters) total += counts[id];
  return total;
}

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

/** In at most four characters. */
export function compactCount(count: number): string {
  return COMPACT.format(count);
}
