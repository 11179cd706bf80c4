/** How a heat map turns costs into colours. */
import type { CostSpan } from './reports/table-summary';

export interface HeatScale {
  readonly logarithmic: boolean;
  /** From 0 for the best cost to 1 for the worst. */
  readonly level: (cost: number) => number;
}

/** A linear scale would leave half of the costly cells within this part of its range. */
const CROWDED = 1 / 8;

export function heatScale({ least, greatest }: CostSpan, costs: Float64Array): HeatScale {
  const range = greatest - least;
  if (range === 0) return { logarithmic: false, level: () => 0 };
  const costly = costs.filter((cost) => cost > least && cost < Infinity).sort();
  const median = (costly.at(costly.length >> 1) ?? greatest) - least;
  if (median >= CROWDED * range)
    return { logarithmic: false, level: (cost) => (cost - least) / range };
  const top = Math.log1p(range / median);
  return { logarithmic: true, level: (cost) => Math.log1p((cost - least) / median) / top };
}

/** A pixel for each cost, between two `#rrggbb` colours. A forbidden one is transparent. */
export function heatPixels(
  costs: Float64Array,
  { level }: HeatScale,
  best: string,
  worst: string,
): Uint8ClampedArray {
  const [from, to] = [best, worst].map((color) =>
    [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16)),
  );
  const pixels = new Uint8ClampedArray(4 * costs.length);
  costs.forEach((cost, cell) => {
    if (cost === Infinity) return;
    const share = level(cost);
    for (let channel = 0; channel < 3; channel++) {
      pixels[4 * cell + channel] = from[channel] + share * (to[channel] - from[channel]);
    }
    pixels[4 * cell + 3] = 255;
  });
  return pixels;
}
