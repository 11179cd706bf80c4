/** The rows of the outline: a heading for each kind, then its parts unless it is folded. */
import type { Part } from '../selection/selection';

export interface OutlineGroup {
  readonly kind: Part['kind'];
  readonly indices: Int32Array;
  readonly open: boolean;
}

export interface OutlineRow {
  readonly group: OutlineGroup;
  /** Null for the group's heading. */
  readonly part: Part | null;
}

export function rowCount(groups: readonly OutlineGroup[]): number {
  return groups.reduce((count, { indices, open }) => count + 1 + (open ? indices.length : 0), 0);
}

export function rowAt([group, ...later]: readonly OutlineGroup[], row: number): OutlineRow {
  const own = rowCount([group]);
  if (row >= own) return rowAt(later, row - own);
  return { group, part: row === 0 ? null : { kind: group.kind, index: group.indices[row - 1] } };
}

/** Undefined if the part is filtered out or folded away. */
export function rowOf(groups: readonly OutlineGroup[], { kind, index }: Part): number | undefined {
  const at = groups.findIndex((group) => group.kind === kind);
  const place = groups[at].open ? groups[at].indices.indexOf(index) : -1;
  return place < 0 ? undefined : rowCount(groups.slice(0, at)) + 1 + place;
}
