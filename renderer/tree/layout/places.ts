/**
 * The layout. Each subtree has a span of slots, which its children share from left to right, and a
 * node stands where its branches part. So a place follows from its parent's, and none is stored.
 */
import { NONE } from '../../../core/trace/nodes';
import type { TreeIndex } from './tree-index';

export interface Place {
  /** For an unvisited branch, the choice that it leaves. */
  readonly id: number;
  readonly isVisited: boolean;
  /** In slots. */
  readonly left: number;
  readonly breadth: number;
  readonly x: number;
  readonly depth: number;
}

export function rootPlace(index: TreeIndex): Place {
  const breadth = index.breadth(0);
  return { id: 0, isVisited: true, left: 0, breadth, x: forkOf(index, 0), depth: 0 };
}

/** From right to left. A folded node has none. */
export function childPlaces(index: TreeIndex, parent: Place): Place[] {
  const places: Place[] = [];
  if (!parent.isVisited || index.isFolded(parent.id)) return places;
  const depth = parent.depth + 1;
  let left = parent.left + parent.breadth;
  for (let branch = index.unvisitedBranches(parent.id); branch > 0; branch--) {
    left--;
    places.push({ id: parent.id, isVisited: false, left, breadth: 1, x: left + 0.5, depth });
  }
  for (let id = index.lastChild(parent.id); id !== NONE; id = index.previousSibling(id)) {
    const breadth = index.breadth(id);
    left -= breadth;
    const x = breadth === parent.breadth ? parent.x : left + forkOf(index, id);
    places.push({ id, isVisited: true, left, breadth, x, depth });
  }
  return places;
}

/** From the root down to a node, or to the fold that hides it. */
export function placesTo(index: TreeIndex, id: number): Place[] {
  const places = [rootPlace(index)];
  for (const step of index.trace.pathTo(id).slice(1)) {
    const next = childPlaces(index, places[places.length - 1]).find((child) => child.id === step);
    if (!next) break;
    places.push(next);
  }
  return places;
}

export function placeOf(index: TreeIndex, id: number): Place {
  const places = placesTo(index, id);
  return places[places.length - 1];
}

/** Roughly, the rows in which the nodes of a span of slots lie. */
export function rowsWithin(
  index: TreeIndex,
  left: number,
  right: number,
): { top: number; bottom: number } {
  const rows = { top: Infinity, bottom: 0 };
  const pending = [rootPlace(index)];
  for (let place = pending.pop(); place; place = pending.pop()) {
    const end = place.left + place.breadth;
    if (end <= left || place.left >= right) continue;
    const isInside = (place.left >= left && end <= right) || place.breadth === 1;
    if (isInside) {
      rows.top = Math.min(rows.top, place.depth - 1);
      const height = place.isVisited ? index.height(place.id) : 0;
      rows.bottom = Math.max(rows.bottom, place.depth + height);
    } else for (const child of childPlaces(index, place)) pending.push(child);
  }
  return rows;
}

/** From the left of a node's span: the border between two children that is nearest its middle. */
function forkOf(index: TreeIndex, start: number): number {
  const breadth = index.breadth(start);
  if (breadth === 1) return 0.5;
  if (index.unvisitedBranches(start) > 0) return breadth - 1;
  let child = index.lastChild(start);
  // An only child hangs straight down.
  while (index.breadth(child) === breadth) {
    if (index.unvisitedBranches(child) > 0) return breadth - 1;
    child = index.lastChild(child);
  }
  let border = breadth - index.breadth(child);
  for (child = index.previousSibling(child); child !== NONE; child = index.previousSibling(child)) {
    const next = border - index.breadth(child);
    if (Math.abs(next - breadth / 2) >= Math.abs(border - breadth / 2)) break;
    border = next;
  }
  return border;
}
