import type { Disc, Point } from './geometry';

const MAX_SWEEPS = 80;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Pushes overlapping discs apart, sweeping from left to right until none moves. */
export function separate(discs: readonly Disc[]): void {
  const widest = Math.max(...discs.map(({ radius }) => radius));
  const sorted = [...discs];
  for (let sweep = 0, moved = true; moved && sweep < MAX_SWEEPS; sweep++) {
    moved = false;
    sorted.sort((a, b) => a.x - b.x);
    for (const [place, disc] of sorted.entries()) {
      const limit = disc.x + disc.radius + widest;
      for (let next = place + 1; next < sorted.length && sorted[next].x < limit; next++) {
        if (pushApart(disc, sorted[next])) moved = true;
      }
    }
  }
}

function pushApart(a: Disc, b: Disc): boolean {
  const [dx, dy] = [b.x - a.x || 0.01, b.y - a.y];
  const distance = Math.sqrt(dx * dx + dy * dy);
  const overlap = a.radius + b.radius - distance;
  if (overlap < 0.5) return false;
  const move = (0.6 * overlap) / distance;
  a.x -= move * dx;
  a.y -= move * dy;
  b.x += move * dx;
  b.y += move * dy;
  return true;
}

/** The first place on a spiral around `wish` where a disc touches none of the others. */
export function freePlaceNear(wish: Point, radius: number, others: readonly Disc[]): Point {
  for (let turn = 0; ; turn++) {
    const x = wish.x + radius * Math.sqrt(turn) * Math.cos(turn * GOLDEN_ANGLE);
    const y = wish.y + radius * Math.sqrt(turn) * Math.sin(turn * GOLDEN_ANGLE);
    const isClear = (other: Disc): boolean =>
      (other.x - x) ** 2 + (other.y - y) ** 2 >= (other.radius + radius) ** 2;
    if (others.every(isClear)) return { x, y };
  }
}
