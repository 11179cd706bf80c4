/** `.dec`: a row of variables for each cluster, and no tree. */
import { junctionTree } from '../../graph/junction-tree';
import type { TreeDecomposition } from '../../graph/tree-decomposition';
import { checkedTree, readBag } from './bags';
import type { Sheet } from './sheet';

const NO_TREE = '. These clusters overlap in a cycle, so no tree of them connects every variable';

export function readDec(sheet: Sheet): TreeDecomposition | undefined {
  const bags = sheet.rows.map((row) => readBag(sheet, row, 0));
  if (sheet.failed) return undefined;
  const clusters = bags.map(({ variables }) => variables);
  return checkedTree(sheet, bags, junctionTree(clusters, sheet.network.variables.length), NO_TREE);
}
