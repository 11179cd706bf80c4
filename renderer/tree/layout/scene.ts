/**
 * What is in sight, in pixels. The walk stops at subtrees that are out of sight or too narrow to
 * open, so its cost depends on the pane and the depth, and not on the number of nodes.
 */
import type { Size } from '../../controls/size';
import type { Point, Projection } from '../../decomposition/tree/camera';
import { childPlaces, rootPlace, type Place } from './places';
import type { TreeIndex } from './tree-index';

export interface Mark extends Point {
  /** A `branch` is unvisited, and has the id of its choice. */
  readonly kind: 'node' | 'fold' | 'branch';
  readonly id: number;
  readonly left: number;
  readonly right: number;
  /** The height of its subtree's last row. */
  readonly bottom: number;
  /** Where its edge starts: its parent, or an ancestor that is a pixel or two from that. */
  readonly from: Point;
}

/** A column of subtrees that are too thin to draw one by one. */
export interface Thicket {
  readonly x: number;
  top: number;
  bottom: number;
  /** Its tallest subtree. */
  id: number;
  /** The height of one of its solutions, roughly. */
  solutionAt: number | null;
}

export interface Scene extends Projection {
  readonly pane: Size;
  readonly marks: readonly Mark[];
  readonly thickets: readonly Thicket[];
}

export const THICKET_WIDTH = 2;
const THINNEST_MARK = 3;
/** Nodes of one path that are closer together than this become one. */
const LEAST_STRIDE = 3;
/** About the most nodes that one walk passes. Only trees thousands deep come near it. */
const WALK_BUDGET = 40_000;
/** Marks reach a little beyond their spans. */
const OVERHANG = 40;

/** A subtree narrower than `foldWidth` pixels is folded. */
export function sceneOf(
  index: TreeIndex,
  { origin, scale }: Projection,
  pane: Size,
  foldWidth: number,
): Scene {
  const marks: Mark[] = [];
  const thickets = new Map<number, Thicket>();
  const lastRow = Math.min(index.height(0), (pane.height - origin.y) / scale.y + 1);
  const isCrowded = pane.width / scale.x > WALK_BUDGET / 2;
  const narrowest = Math.max(foldWidth, isCrowded ? (2 * pane.width * lastRow) / WALK_BUDGET : 0);

  function thicken(id: number, middle: number, top: number, bottom: number, solved: boolean): void {
    const column = Math.floor(middle / THICKET_WIDTH);
    let thicket = thickets.get(column);
    if (!thicket) {
      thicket = { x: column * THICKET_WIDTH, top, bottom, id, solutionAt: null };
      thickets.set(column, thicket);
    }
    thicket.top = Math.min(thicket.top, top);
    if (bottom > thicket.bottom) [thicket.bottom, thicket.id] = [bottom, id];
    if (solved) thicket.solutionAt = bottom;
  }

  const root = rootPlace(index);
  const pending: { place: Place; from: Point }[] = [
    { place: root, from: { x: origin.x + root.x * scale.x, y: origin.y } },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { place, from } = next;
    const { id, isVisited } = place;
    const width = place.breadth * scale.x;
    const left = origin.x + place.left * scale.x;
    const right = left + width;
    const y = origin.y + place.depth * scale.y;
    const height = isVisited ? index.height(id) : 0;
    const bottom = y + height * scale.y;
    const isAside = right < -OVERHANG || left > pane.width + OVERHANG;
    const edgeCrosses = Math.min(left, from.x) < pane.width && Math.max(right, from.x) > 0;
    if (bottom < -scale.y || (isAside && !edgeCrosses)) continue;

    if (width < THINNEST_MARK) {
      const solved = isVisited && index.holdsSolution(id);
      if (!isAside) thicken(id, left + width / 2, y - scale.y, bottom, solved);
      continue;
    }
    const isFold = height > 0 && (index.isFolded(id) || (width < narrowest && id > 0));
    const isOpened = height > 0 && !isFold;
    const x = isFold ? left + width / 2 : origin.x + place.x * scale.x;
    const isMerged = isOpened && id > 0 && y - from.y < LEAST_STRIDE && Math.abs(x - from.x) < 8;
    if (!isMerged && (!isOpened || y > -scale.y)) {
      const kind = isFold ? 'fold' : isVisited ? 'node' : 'branch';
      marks.push({ kind, id, x, y, left, right, bottom, from });
    }
    if (!isOpened || isAside || y > pane.height) continue;
    const start = isMerged ? from : { x, y };
    for (const child of childPlaces(index, place)) pending.push({ place: child, from: start });
  }
  return { origin, scale, pane, marks, thickets: [...thickets.values()] };
}
