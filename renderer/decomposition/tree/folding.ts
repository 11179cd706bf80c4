/**
 * Reduces a tree of any size to one that can be read. Some clusters are kept, and with them every
 * cluster where the ways to two of them part. What lies between two kept clusters becomes one fold,
 * and so does all that hangs from a kept cluster and leads to no other. Linear in the clusters.
 */
import { NO_PARENT, sizeOf, type ClusterTree } from '../cluster-tree';

/** A cluster, or a fold of several. */
export interface TreeNode {
  /** In preorder. The first one's id identifies the node. */
  readonly clusters: number[];
  readonly parent: TreeNode | null;
  readonly children: TreeNode[];
  /** Of its largest cluster. */
  size: number;
  /** The largest of those that join it to its parent. */
  separatorSize: number;
}

export interface FoldedTree {
  /** The root first, and each node before its children. */
  readonly nodes: readonly TreeNode[];
  /** By cluster id. */
  readonly nodeOf: readonly TreeNode[];
}

/** A tree of no more clusters is drawn whole if it is not too deep, but for crowds of leaves. */
const MAX_CLUSTERS = 400;
const MAX_LEAVES = 12;

/** However low the pane is. */
const LEAST_LEVELS = 32;

/** How many clusters are picked from a fold that is opened, and at most from the whole tree. */
const LANDMARKS = 12;

/** The clusters that are kept before the user opens any fold, in a pane with room for so many levels. */
export function keptAtFirst(tree: ClusterTree, levels = LEAST_LEVELS): number[] {
  const room = Math.max(LEAST_LEVELS, levels);
  const isSmall =
    tree.preorder.length <= MAX_CLUSTERS && tree.depths.every((depth) => depth < room);
  const all = Array.from(tree.preorder);
  return isSmall ? withoutCrowds(tree, all) : landmarks(tree, all, Math.min(LANDMARKS, room >> 2));
}

/** Leaves out the leaves of a cluster that has many, but for any of the widest. */
function withoutCrowds(tree: ClusterTree, clusters: readonly number[]): number[] {
  const parents = new Set(tree.parents);
  const largest = Math.max(...clusters.map((id) => sizeOf(tree, id)));
  const leaves = clusters.filter((id) => !parents.has(id) && sizeOf(tree, id) < largest);
  const isCrowded = (leaf: number): boolean =>
    leaves.filter((other) => tree.parents[other] === tree.parents[leaf]).length > MAX_LEAVES;
  const crowded = new Set(leaves.filter(isCrowded));
  return clusters.filter((id) => !crowded.has(id));
}

/** The largest cluster of each of a few equal stretches, or all clusters if there are few. */
export function landmarks(
  tree: ClusterTree,
  clusters: readonly number[],
  count = LANDMARKS,
): number[] {
  const stretch = clusters.length <= 2 * count ? 1 : Math.ceil(clusters.length / count);
  return Array.from({ length: Math.ceil(clusters.length / stretch) }, (_, index) =>
    clusters
      .slice(index * stretch, (index + 1) * stretch)
      .reduce((largest, id) => (sizeOf(tree, id) > sizeOf(tree, largest) ? id : largest)),
  );
}

export function foldTree(tree: ClusterTree, wanted: Iterable<number>): FoldedTree {
  const { kept, leadsToKept } = keepWithJunctions(tree, wanted);
  const nodes: TreeNode[] = [];
  const nodeOf = new Array<TreeNode>(tree.parents.length);
  const deadEnds = new Map<TreeNode, TreeNode>();

  function addNode(parent: TreeNode | null): TreeNode {
    const node: TreeNode = { clusters: [], parent, children: [], size: 0, separatorSize: 0 };
    parent?.children.push(node);
    nodes.push(node);
    return node;
  }

  function nodeFor(id: number): TreeNode {
    const parent = tree.parents[id];
    if (parent === NO_PARENT) return addNode(null);
    const above = nodeOf[parent];
    if (!kept[id] && !kept[parent]) return above;
    const node = leadsToKept[id] ? addNode(above) : (deadEnds.get(above) ?? addNode(above));
    if (!leadsToKept[id]) deadEnds.set(above, node);
    node.separatorSize = Math.max(node.separatorSize, tree.separatorSizes[id]);
    return node;
  }

  for (const id of tree.preorder) {
    const node = (nodeOf[id] = nodeFor(id));
    node.clusters.push(id);
    node.size = Math.max(node.size, sizeOf(tree, id));
  }
  return { nodes, nodeOf };
}

export function isFold(node: TreeNode): boolean {
  return node.clusters.length > 1;
}

function keepWithJunctions(
  { root, parents, preorder }: ClusterTree,
  wanted: Iterable<number>,
): { kept: Uint8Array; leadsToKept: Uint8Array } {
  const kept = new Uint8Array(parents.length);
  const leadsToKept = new Uint8Array(parents.length);
  kept[root] = 1;
  for (const id of wanted) kept[id] = 1;
  for (let index = preorder.length - 1; index > 0; index--) {
    const id = preorder[index];
    leadsToKept[id] |= kept[id];
    if (!leadsToKept[id]) continue;
    kept[parents[id]] |= leadsToKept[parents[id]];
    leadsToKept[parents[id]] = 1;
  }
  return { kept, leadsToKept };
}
