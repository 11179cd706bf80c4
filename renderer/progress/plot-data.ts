/** Turns a run's bounds into the columns and ranges of its plot, in the file's units. */
import { costToNumber, type CostUnits } from '../../core/model/units';
import { relativeGap } from '../../core/run/events';
import type { BoundPoint } from './bound-series';

export type Axis = 'seconds' | 'nodes';

export type Range = [min: number, max: number];

export interface Marker {
  /** An index into the columns. */
  readonly point: number;
  readonly solution: number;
}

export interface PlotData {
  readonly axis: Axis;
  readonly points: readonly BoundPoint[];
  readonly x: number[];
  readonly best: (number | null)[];
  readonly bound: (number | null)[];
  readonly gapPercent: (number | null)[];
  readonly markers: readonly Marker[];
  readonly xRange: Range;
  readonly yRange: Range;
  /** Whether some early costs are too poor to show, unless the whole range is asked for. */
  readonly hasOutliers: boolean;
}

export interface PlotView {
  readonly axis: Axis;
  readonly wholeRange: boolean;
}

/** Even a run that ends at once gets an axis. */
const MIN_EXTENT: Record<Axis, number> = { seconds: 0.001, nodes: 1 };

/** A share of the range, left free above and below. */
const MARGIN = 0.08;

/** `now` carries the steps on to the present. */
export function plotData(
  history: readonly BoundPoint[],
  now: BoundPoint,
  units: CostUnits,
  { axis, wholeRange }: PlotView,
): PlotData {
  const points = [...history, now];
  const inUnits = (cost: number | null): number | null =>
    cost !== null && Number.isFinite(cost) ? costToNumber(cost, units) : null;
  const whole = wholeExtent(points);
  const useful = usefulExtent(points, whole);
  return {
    axis,
    points,
    x: points.map((point) => point[axis]),
    best: points.map(({ best }) => inUnits(best)),
    bound: finiteBounds(points).map(inUnits),
    gapPercent: points.map(relativeGap).map((gap) => (gap === null ? null : 100 * gap)),
    markers: markersOf(points),
    xRange: [0, Math.max(now[axis], MIN_EXTENT[axis])],
    yRange: paddedRange(wholeRange ? whole : useful, units),
    hasOutliers: useful[0] > whole[0] || useful[1] < whole[1],
  };
}

/** A proof that there is no solution has no place on the axis: the line runs on to its time. */
function finiteBounds(points: readonly BoundPoint[]): (number | null)[] {
  let last: number | null = null;
  return points.map(({ bound }) => (Number.isFinite(bound) ? (last = bound) : last));
}

function markersOf(points: readonly BoundPoint[]): Marker[] {
  return points.flatMap(({ solutions }, point) =>
    solutions > (points[point - 1]?.solutions ?? 0) ? [{ point, solution: solutions - 1 }] : [],
  );
}

function wholeExtent(points: readonly BoundPoint[]): Range {
  const costs = points.flatMap(({ bound, best }) => [bound, best ?? bound]).filter(Number.isFinite);
  return costs.length === 0 ? [0, 0] : [Math.min(...costs), Math.max(...costs)];
}

/**
 * The first bounds and solutions can be worse by orders of magnitude, and would flatten the rest.
 * So the scale starts at the bound that held at the first solution. Above the best one it has room
 * for twice what lies below, or for the better half of the solutions.
 */
function usefulExtent(points: readonly BoundPoint[], [lowest, highest]: Range): Range {
  const low = points.find(({ best }) => best !== null)?.bound;
  const costs = [...new Set(points.flatMap(({ best }) => best ?? []))];
  if (low === undefined) return [lowest, highest];
  const best = costs[costs.length - 1];
  const median = costs[Math.floor(costs.length / 2)];
  const high = Math.min(Math.max(best + 2 * (best - low), median), highest);
  const span = high - low;
  if (span <= 0) return [lowest, highest];
  // Cutting off a little would hide part of the run and gain nothing.
  return [low - lowest > 2 * span ? low : lowest, highest - high > span ? high : highest];
}

function paddedRange([low, high]: Range, units: CostUnits): Range {
  const margin = high > low ? MARGIN * (high - low) : 1;
  const ends = [low - margin, high + margin].map((cost) => costToNumber(cost, units));
  return [Math.min(...ends), Math.max(...ends)];
}

/** A canvas drops a line whose ends are billions of pixels away. */
export function nearRange(
  values: readonly (number | null)[],
  [low, high]: Range,
): (number | null)[] {
  const span = high - low;
  return values.map((value) =>
    value === null ? null : Math.min(Math.max(value, low - span), high + span),
  );
}
