/** `.cov`: a row for each cluster, with its number, its parent's or -1, and its variables. */
import { DisjointSets } from '../../graph/disjoint-sets';
import type { TreeDecomposition } from '../../graph/tree-decomposition';
import { checkedTree, readBag } from './bags';
import type { Sheet } from './sheet';
import { attachStrays } from './strays';

export function readCov(sheet: Sheet): TreeDecomposition | undefined {
  const entries = sheet.rows.flatMap((row) => {
    const number = sheet.integer(row, 0, 'the number of a cluster');
    if (number === undefined) return [];
    const parent = sheet.integer(row, 1, 'the number of its parent') ?? -1;
    return { row, number, parent, bag: readBag(sheet, row, 2) };
  });

  // Ids follow the file's numbers, and are those very numbers if they run from 0 with no gap.
  entries.sort((first, second) => first.number - second.number);
  const ids = new Map<number, number>();
  entries.forEach(({ row, number }, id) => {
    const earlier = ids.get(number);
    if (earlier === undefined) ids.set(number, id);
    else {
      const message = `there is already a cluster ${number}, on line ${entries[earlier].row.line}`;
      sheet.error({ row, word: 0 }, 'repeated-cluster', message);
    }
  });
  // The parent that seems to be missing may be on a row that could not be read.
  if (ids.size < sheet.rows.length) return undefined;

  const trees = new DisjointSets(entries.length);
  const parents = entries.map(({ row, number, parent }, id) => {
    if (parent === -1) return null;
    const parentId = ids.get(parent);
    if (parentId === undefined) {
      const message = `there is no cluster ${parent} to be the parent; a root has -1 here`;
      sheet.error({ row, word: 1 }, 'unknown-cluster', message);
    } else if (!trees.merge(id, parentId)) {
      sheet.error({ row, word: 1 }, 'cluster-cycle', `cluster ${number} is its own ancestor`);
    }
    return parentId ?? null;
  });
  if (sheet.failed) return undefined;
  const bags = entries.map(({ bag }) => bag);
  attachStrays(sheet, bags, parents);
  return checkedTree(sheet, bags, parents);
}
