/**
 * Maps a layout to the screen. The two axes have scales of their own, so that a tree of any shape
 * fills the pane. Zooming in brings both to the size of a card, on which names can be read.
 */
import type { Size } from '../../controls/size';
import type { TreeLayout } from './layout';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What the user chose. It outlasts a change in the size of the pane. */
export interface Camera {
  /** 1 shows the whole tree. */
  readonly zoom: number;
  /** The point of the layout in the middle of the pane. */
  readonly centre: Point;
}

/** A point of the layout is at `origin + point * scale`, in pixels. */
export interface Projection {
  readonly origin: Point;
  readonly scale: Point;
}

export interface Stage {
  readonly layout: Pick<TreeLayout, 'breadth' | 'levels'>;
  readonly pane: Size;
}

const MARGIN = 14;
const LARGEST_SCALE: Point = { x: 340, y: 160 };

export function wholeTree({ layout }: Stage): Camera {
  return { zoom: 1, centre: { x: layout.breadth / 2, y: layout.levels.length / 2 } };
}

export function project(stage: Stage, { zoom, centre }: Camera): Projection {
  const scale = scaleAt(stage, zoom);
  const { layout, pane } = stage;
  const origin = {
    x: originWithin(pane.width, layout.breadth * scale.x, centre.x * scale.x),
    y: originWithin(pane.height, layout.levels.length * scale.y, centre.y * scale.y),
  };
  return { origin, scale };
}

export function toScreen({ origin, scale }: Projection, { x, y }: Point): Point {
  return { x: origin.x + x * scale.x, y: origin.y + y * scale.y };
}

export function pan(stage: Stage, camera: Camera, by: Point): Camera {
  const { width, height } = stage.pane;
  const middle = { x: width / 2 - by.x, y: height / 2 - by.y };
  return { ...camera, centre: toLayout(project(stage, camera), middle) };
}

/** What is at `fixed` on the screen stays there. */
export function zoomBy(stage: Stage, camera: Camera, factor: number, fixed: Point): Camera {
  const fit = scaleAt(stage, 1);
  const most = Math.max(LARGEST_SCALE.x / fit.x, LARGEST_SCALE.y / fit.y);
  const zoom = Math.max(1, Math.min(most, camera.zoom * factor));
  const point = toLayout(project(stage, camera), fixed);
  const scale = scaleAt(stage, zoom);
  const centre = {
    x: point.x + (stage.pane.width / 2 - fixed.x) / scale.x,
    y: point.y + (stage.pane.height / 2 - fixed.y) / scale.y,
  };
  return { zoom, centre };
}

/** Centres a point of the layout, unless it is in sight with all of its slot. */
export function reveal(stage: Stage, camera: Camera, point: Point): Camera {
  const projection = project(stage, camera);
  const { x, y } = toScreen(projection, point);
  const { width, height } = stage.pane;
  const inSight =
    Math.min(x, width - x) >= projection.scale.x / 2 &&
    Math.min(y, height - y) >= projection.scale.y / 2;
  return inSight ? camera : { ...camera, centre: { x: point.x, y: point.y } };
}

function toLayout({ origin, scale }: Projection, { x, y }: Point): Point {
  return { x: (x - origin.x) / scale.x, y: (y - origin.y) / scale.y };
}

function scaleAt({ layout, pane }: Stage, zoom: number): Point {
  const fit = (pixels: number, units: number): number => Math.max(1, pixels - 2 * MARGIN) / units;
  return {
    x: Math.min(LARGEST_SCALE.x, zoom * fit(pane.width, layout.breadth)),
    y: Math.min(LARGEST_SCALE.y, zoom * fit(pane.height, layout.levels.length)),
  };
}

/** A tree that fits is centred, and one that does not cannot be dragged out of sight. */
function originWithin(pane: number, extent: number, centre: number): number {
  if (extent <= pane - 2 * MARGIN) return (pane - extent) / 2;
  return Math.max(pane - MARGIN - extent, Math.min(MARGIN, pane / 2 - centre));
}
