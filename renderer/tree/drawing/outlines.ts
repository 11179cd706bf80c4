/** Pieces of SVG paths. */
import type { Point } from '../../decomposition/tree/camera';

export function polyline(...coordinates: number[]): string {
  return `M${coordinates.map(tenths).join(' ')}`;
}

export function polygon(...coordinates: number[]): string {
  return `${polyline(...coordinates)}z`;
}

export function box(x: number, y: number, width: number, height: number): string {
  return `M${tenths(x)} ${tenths(y)}h${tenths(width)}v${tenths(height)}h${tenths(-width)}z`;
}

export function circle({ x, y }: Point, radius: number): string {
  const r = tenths(radius);
  return `M${tenths(x - r)} ${tenths(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
}

/** The part of an edge between two abscissas. Close up, a whole one may be millions of pixels. */
export function clipped(
  from: Point,
  to: Point,
  left: number,
  right: number,
): [Point, Point] | null {
  if (Math.max(from.x, to.x) < left || Math.min(from.x, to.x) > right) return null;
  const within = (end: Point): Point => {
    const x = Math.max(left, Math.min(right, end.x));
    return x === end.x
      ? end
      : { x, y: from.y + ((x - from.x) / (to.x - from.x)) * (to.y - from.y) };
  };
  return [within(from), within(to)];
}

/** An edge, as far as it is in a pane of this width. */
export function edge(from: Point, to: Point, width: number): string {
  const ends = clipped(from, to, -2, width + 2);
  return ends ? polyline(ends[0].x, ends[0].y, ends[1].x, ends[1].y) : '';
}

function tenths(value: number): number {
  return Math.round(10 * value) / 10;
}
