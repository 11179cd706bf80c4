/**
 * Maps slots and rows to pixels. A search tree may be a million times broader than it is deep, so
 * zooming takes each axis at its own rate from fitting the pane to the size of a printed figure.
 */
import type { Size } from '../../controls/size';
import type { Point, Projection } from '../../decomposition/tree/camera';
import type { TreeIndex } from './tree-index';

export interface Camera {
  /** 0 shows the whole tree, and 1 is the closest. */
  readonly zoom: number;
  /** The slot and the row in the middle of the pane. */
  readonly centre: Point;
}

export interface Stage {
  readonly breadth: number;
  readonly rows: number;
  readonly pane: Size;
}

export const WHOLE_TREE: Camera = { zoom: 0, centre: { x: 0, y: 0 } };
export const FULL_SCALE: Point = { x: 104, y: 54 };
export const MARGIN = 12;

/** Below this, single nodes are hard to tell apart. */
const LEGIBLE_SCALE: Point = { x: 9, y: 13 };
/** From this on, most decisions can be read. */
const READING_SCALE: Point = { x: 56, y: 34 };

export function stageOf(index: TreeIndex, pane: Size): Stage {
  return { breadth: index.breadth(0), rows: index.height(0) + 1, pane };
}

/** A node of depth `d` is at `origin.y + d * scale.y`, in the middle of its row. */
export function project(stage: Stage, { zoom, centre }: Camera): Projection {
  const scale = scaleAt(stage, zoom);
  const { breadth, rows, pane } = stage;
  const x = start(pane.width, breadth * scale.x, centre.x * scale.x);
  const y = start(pane.height, rows * scale.y, (centre.y + 0.5) * scale.y);
  return { origin: { x, y: y + scale.y / 2 }, scale };
}

export function toLayout({ origin, scale }: Projection, { x, y }: Point): Point {
  return { x: (x - origin.x) / scale.x, y: (y - origin.y) / scale.y };
}

export function panned(stage: Stage, camera: Camera, by: Point): Camera {
  const middle = { x: stage.pane.width / 2 - by.x, y: stage.pane.height / 2 - by.y };
  return { ...camera, centre: toLayout(project(stage, camera), middle) };
}

/** What is at `fixed` in the pane stays there. */
export function zoomed(stage: Stage, camera: Camera, factor: number, fixed: Point): Camera {
  const fit = scaleAt(stage, 0);
  const range = Math.log(Math.max(FULL_SCALE.x / fit.x, FULL_SCALE.y / fit.y));
  if (range === 0) return camera;
  const zoom = Math.max(0, Math.min(1, camera.zoom + Math.log(factor) / range));
  const point = toLayout(project(stage, camera), fixed);
  const scale = scaleAt(stage, zoom);
  const x = point.x + (stage.pane.width / 2 - fixed.x) / scale.x;
  const y = point.y + (stage.pane.height / 2 - fixed.y) / scale.y;
  return { zoom, centre: { x, y } };
}

/** Moves up or down as little as it takes not to waste the pane on rows outside these. */
export function keptOnRows(stage: Stage, camera: Camera, top: number, bottom: number): Camera {
  const reach = Math.max(0, stage.pane.height / 2 / scaleAt(stage, camera.zoom).y - 1.5);
  const ends = [top + reach, bottom - reach];
  const y = Math.max(Math.min(...ends), Math.min(Math.max(...ends), camera.centre.y));
  return { ...camera, centre: { x: camera.centre.x, y } };
}

/** Brings a point into sight, near enough to make out its node. */
export function approaching(stage: Stage, camera: Camera, point: Point): Camera {
  const scale = scaleAt(stage, camera.zoom);
  const isLegible = scale.x >= LEGIBLE_SCALE.x && scale.y >= LEGIBLE_SCALE.y;
  if (isLegible) return revealing(stage, camera, point);
  return { zoom: Math.max(camera.zoom, zoomFor(stage, READING_SCALE)), centre: point };
}

/** Centres a point, unless it is well in sight. */
export function revealing(stage: Stage, camera: Camera, point: Point): Camera {
  const { origin, scale } = project(stage, camera);
  const isNearEdge = (at: number, extent: number, room: number): boolean =>
    Math.min(at, extent - at) < Math.min(room, extent / 3);
  const isAstray =
    isNearEdge(origin.x + point.x * scale.x, stage.pane.width, scale.x) ||
    isNearEdge(origin.y + point.y * scale.y, stage.pane.height, 1.5 * scale.y);
  return isAstray ? { ...camera, centre: point } : camera;
}

/** The least zoom that gives at least this scale. */
function zoomFor(stage: Stage, wanted: Point): number {
  const fit = scaleAt(stage, 0);
  const along = (axis: keyof Point): number => {
    if (fit[axis] >= wanted[axis]) return 0;
    return Math.log(wanted[axis] / fit[axis]) / Math.log(FULL_SCALE[axis] / fit[axis]);
  };
  return Math.max(along('x'), along('y'));
}

function scaleAt({ breadth, rows, pane }: Stage, zoom: number): Point {
  const along = (pixels: number, units: number, full: number): number => {
    const fit = Math.min(full, Math.max(1, pixels - 2 * MARGIN) / units);
    return fit * (full / fit) ** zoom;
  };
  return {
    x: along(pane.width, breadth, FULL_SCALE.x),
    y: along(pane.height, rows, FULL_SCALE.y),
  };
}

/** Where the tree begins: centred if it fits, and never with a gap at an end if it does not. */
function start(pane: number, extent: number, centre: number): number {
  const slack = pane - 2 * MARGIN - extent;
  return (
    MARGIN + (slack >= 0 ? slack / 2 : Math.max(slack, Math.min(0, pane / 2 - MARGIN - centre)))
  );
}
