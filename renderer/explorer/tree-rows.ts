import type { Entry } from '../host/host';
import type { ExplorerSlice } from './explorer-slice';

export interface TreeRow {
  readonly entry: Entry;
  /** From 1. */
  readonly level: number;
  /** The index of its folder's row, or -1 at the top. */
  readonly parent: number;
  readonly expanded: boolean;
}

/** The rows of a folder's tree, from top to bottom, without hidden files. */
export function treeRows(folderId: string, listings: ExplorerSlice['listings']): TreeRow[] {
  const rows: TreeRow[] = [];
  // A link may lead back to a folder above.
  const visited = new Set([folderId]);
  function add(id: string, level: number, parent: number): void {
    for (const entry of listings.get(id) ?? []) {
      if (entry.name.startsWith('.')) continue;
      const expanded = listings.has(entry.id) && !visited.has(entry.id);
      rows.push({ entry, level, parent, expanded });
      if (!expanded) continue;
      visited.add(entry.id);
      add(entry.id, level + 1, rows.length - 1);
    }
  }
  add(folderId, 1, -1);
  return rows;
}
