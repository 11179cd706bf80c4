/** A tidy layout (Reingold and Tilford's), in which a larger cluster has a wider slot. */
import { hierarchy, tree as tidyTree } from 'd3-hierarchy';
import { isFold, type FoldedTree, type TreeNode } from './folding';

/** Across, the unit is the slot of the largest cluster. Down, it is one level. */
export interface Place {
  readonly node: TreeNode;
  /** Of the slot's centre. */
  readonly x: number;
  readonly y: number;
  /** The width of the slot. */
  readonly slot: number;
  /** From the centre to the next slot on the right, or infinite if there is none. */
  readonly room: number;
}

export interface TreeLayout {
  /** From left to right. */
  readonly levels: readonly (readonly Place[])[];
  readonly places: ReadonlyMap<TreeNode, Place>;
  readonly breadth: number;
}

const NARROWEST_SLOT = 0.45;
const FOLD_SLOT = 1.8;
const GAP_BETWEEN_FAMILIES = 0.15;

export function layOut({ nodes }: FoldedTree): TreeLayout {
  const largest = nodes.reduce((most, { size }) => Math.max(most, size), 1);
  const slotOf = (node: TreeNode): number =>
    isFold(node) ? FOLD_SLOT : Math.max(NARROWEST_SLOT, Math.sqrt(node.size / largest));

  const points = tidyTree<TreeNode>()
    .nodeSize([1, 1])
    .separation(
      (a, b) =>
        (slotOf(a.data) + slotOf(b.data)) / 2 + (a.parent === b.parent ? 0 : GAP_BETWEEN_FAMILIES),
    )(hierarchy(nodes[0]))
    .descendants();

  const left = points.reduce((least, { x, data }) => Math.min(least, x - slotOf(data) / 2), 0);
  const levels: Place[][] = [];
  let breadth = 0;
  points.forEach(({ data: node, x, depth }, index) => {
    const next = points.at(index + 1);
    const room = next?.depth === depth ? next.x - slotOf(next.data) / 2 - x : Infinity;
    (levels[depth] ??= []).push({ node, x: x - left, y: depth + 0.5, slot: slotOf(node), room });
    breadth = Math.max(breadth, x - left + slotOf(node) / 2);
  });
  return { levels, breadth, places: new Map(levels.flat().map((place) => [place.node, place])) };
}

/** Where a key leads: up to the parent, down to the nearest child, or along the level. */
export function placeAfterKey(layout: TreeLayout, from: Place, key: string): Place | undefined {
  const level = layout.levels[Math.floor(from.y)];
  switch (key) {
    case 'ArrowUp':
      return layout.places.get(from.node.parent ?? from.node);
    case 'ArrowDown':
      return layout.places.get(from.node.children[(from.node.children.length - 1) >> 1]) ?? from;
    case 'ArrowLeft':
      return level[level.indexOf(from) - 1] ?? from;
    case 'ArrowRight':
      return level[level.indexOf(from) + 1] ?? from;
    case 'Home':
      return layout.levels[0][0];
    default:
      return undefined;
  }
}
