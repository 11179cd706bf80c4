export interface Point {
  x: number;
  y: number;
}

/** A node being laid out. Its radius includes room for its label. */
export interface Disc extends Point {
  readonly radius: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function boxAround(discs: readonly Disc[]): Box {
  if (discs.length === 0) return { left: 0, top: 0, width: 0, height: 0 };
  const left = Math.min(...discs.map(({ x, radius }) => x - radius));
  const top = Math.min(...discs.map(({ y, radius }) => y - radius));
  const right = Math.max(...discs.map(({ x, radius }) => x + radius));
  const bottom = Math.max(...discs.map(({ y, radius }) => y + radius));
  return { left, top, width: right - left, height: bottom - top };
}

export function centreOf(points: readonly Point[]): Point {
  return {
    x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
    y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
  };
}

/** Turns the points about their centre, so that their principal axis lies flat or stands upright. */
export function alignAxis(points: readonly Point[], upright: boolean): void {
  const centre = centreOf(points);
  let spread = 0;
  let skew = 0;
  for (const { x, y } of points) {
    spread += (x - centre.x) ** 2 - (y - centre.y) ** 2;
    skew += 2 * (x - centre.x) * (y - centre.y);
  }
  const angle = (upright ? Math.PI / 2 : 0) - Math.atan2(skew, spread) / 2;
  for (const point of points) {
    const [x, y] = [point.x - centre.x, point.y - centre.y];
    point.x = x * Math.cos(angle) - y * Math.sin(angle);
    point.y = x * Math.sin(angle) + y * Math.cos(angle);
  }
}
