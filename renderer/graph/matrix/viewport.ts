/** Which part of a matrix is on screen. */
import type { Point } from '../layout/geometry';

/** The room in which a matrix is drawn, in pixels. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  /** Above and to the left, for names. */
  readonly margin: number;
  readonly variables: number;
}

export interface Viewport {
  /** Pixels to a variable. */
  readonly scale: number;
  /** The column and the row, with their fractions, at the corner of the plot. */
  readonly left: number;
  readonly top: number;
}

/** The blocks on screen. Each has `span` variables to a side. */
export interface Grid {
  readonly span: number;
  readonly firstRow: number;
  readonly firstColumn: number;
  readonly rows: number;
  readonly columns: number;
}

export interface Block {
  readonly span: number;
  readonly row: number;
  readonly column: number;
}

const MAX_SCALE = 44;
const MIN_BLOCK_PIXELS = 3;
const PADDING = 10;

function room({ width, height, margin }: Frame): Point {
  return { x: Math.max(width - margin - PADDING, 1), y: Math.max(height - margin - PADDING, 1) };
}

/** Where the rows and columns on screen lie: in the middle, while they do not fill the frame. */
export function plotOf(
  frame: Frame,
  { scale }: Viewport,
): Point & { width: number; height: number } {
  const { x, y } = room(frame);
  const [width, height] = [x, y].map((side) => Math.min(side, frame.variables * scale));
  return { x: frame.margin + (x - width) / 2, y: frame.margin + (y - height) / 2, width, height };
}

/** The nearest viewport that shows nothing but the matrix, and no less of it than fits. */
export function confined(frame: Frame, viewport: Viewport): Viewport {
  const { x, y } = room(frame);
  const scale = Math.min(Math.max(viewport.scale, Math.min(x, y) / frame.variables), MAX_SCALE);
  const within = (start: number, pixels: number): number =>
    Math.max(0, Math.min(start, frame.variables - pixels / scale));
  return { scale, left: within(viewport.left, x), top: within(viewport.top, y) };
}

/** Confined to a frame, it shows the whole matrix. */
export const FITTED: Viewport = { scale: 0, left: 0, top: 0 };

export function panned(frame: Frame, viewport: Viewport, by: Point): Viewport {
  const { scale, left, top } = viewport;
  return confined(frame, { scale, left: left - by.x / scale, top: top - by.y / scale });
}

/** Keeps what is at the pixel `about` in its place. */
export function zoomed(frame: Frame, viewport: Viewport, factor: number, about: Point): Viewport {
  const { x, y } = placeAt(frame, viewport, about);
  const next = confined(frame, { ...FITTED, scale: viewport.scale * factor });
  const moved = placeAt(frame, next, about);
  return confined(frame, { scale: next.scale, left: x - moved.x, top: y - moved.y });
}

/** The same viewport if it shows this cell, otherwise one with the cell in the middle. */
export function showing(frame: Frame, viewport: Viewport, row: number, column: number): Viewport {
  const { scale, left, top } = viewport;
  const { width, height } = plotOf(frame, viewport);
  const [across, down] = [(column + 0.5 - left) * scale, (row + 0.5 - top) * scale];
  if (across > 0 && across < width && down > 0 && down < height) return viewport;
  return panned(frame, viewport, { x: width / 2 - across, y: height / 2 - down });
}

export function gridOf(frame: Frame, viewport: Viewport): Grid {
  const { scale, left, top } = viewport;
  const { width, height } = plotOf(frame, viewport);
  const span = Math.ceil(MIN_BLOCK_PIXELS / scale);
  const end = (start: number, pixels: number): number =>
    Math.ceil(Math.min(start + pixels / scale, frame.variables) / span);
  const [firstRow, firstColumn] = [Math.floor(top / span), Math.floor(left / span)];
  const [rows, columns] = [end(top, height) - firstRow, end(left, width) - firstColumn];
  return { span, firstRow, firstColumn, rows, columns };
}

/** A name in the margin stands for its variable's block on the diagonal. */
export function blockAt(frame: Frame, viewport: Viewport, pixel: Point): Block | null {
  const plot = plotOf(frame, viewport);
  const [across, down] = [pixel.x - plot.x, pixel.y - plot.y];
  const isOutside = across >= plot.width || down >= plot.height || (across < 0 && down < 0);
  if (isOutside || Math.min(across, down) < -frame.margin) return null;
  const { span } = gridOf(frame, viewport);
  const { x, y } = placeAt(frame, viewport, pixel);
  const [row, column] = [Math.floor(y / span), Math.floor(x / span)];
  return { span, row: down < 0 ? column : row, column: across < 0 ? row : column };
}

function placeAt(frame: Frame, viewport: Viewport, pixel: Point): Point {
  const plot = plotOf(frame, viewport);
  return {
    x: viewport.left + (pixel.x - plot.x) / viewport.scale,
    y: viewport.top + (pixel.y - plot.y) / viewport.scale,
  };
}
