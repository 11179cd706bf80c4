import type { ClusterActivity } from '../events';
import { ValueOrder, type ValueOrderSettings } from '../value-order';
import type { ClusterNode, ClusterTree } from './cluster-tree';
import { SeparatorCache, type Result } from './separator-cache';

/** What a search along a tree has learnt. It outlives an engine, so Russian dolls can share it. */
export class Memory {
  readonly cache: SeparatorCache;
  readonly valueOrder: ValueOrder;
  /** For each cluster, a bound on its subproblem whatever its separator takes. */
  readonly floors: Float64Array;
  active: ClusterNode | null = null;
  private readonly activity: Omit<ClusterActivity, 'active'>;

  constructor({ nodes, homes }: ClusterTree, valueOrder: ValueOrderSettings, cacheBytes: number) {
    this.cache = new SeparatorCache(
      nodes.map(({ proper }) => proper.length),
      cacheBytes,
    );
    this.valueOrder = new ValueOrder(valueOrder, homes.length);
    this.floors = new Float64Array(nodes.length);
    this.activity = {
      lowerBounds: new Float64Array(nodes.length).fill(NaN),
      upperBounds: new Float64Array(nodes.length).fill(NaN),
      recorded: new Float64Array(nodes.length),
      reused: new Float64Array(nodes.length),
    };
  }

  noteBounds({ id }: ClusterNode, { lowerBound, upperBound }: Result): void {
    this.activity.lowerBounds[id] = lowerBound;
    this.activity.upperBounds[id] = upperBound;
  }

  noteRecord({ id }: ClusterNode): void {
    this.activity.recorded[id]++;
  }

  noteReuse({ id }: ClusterNode): void {
    this.activity.reused[id]++;
  }

  snapshot(): ClusterActivity {
    const { lowerBounds, upperBounds, recorded, reused } = this.activity;
    return {
      active: this.active?.id ?? null,
      lowerBounds: lowerBounds.slice(),
      upperBounds: upperBounds.slice(),
      recorded: recorded.slice(),
      reused: reused.slice(),
    };
  }
}
