/** The bounds of several runs on one axis, in each file's own units. */
import {
  nearRange,
  plotData,
  type PlotData,
  type PlotView,
  type Range,
} from '../../progress/plot-data';
import { solutionCount, type Run } from '../../run/run-state';

export interface Overlay {
  readonly axis: PlotView['axis'];
  readonly x: number[];
  /** For each run its best cost, then its bound. Null before they are known, and after its end. */
  readonly lines: (number | null)[][];
  readonly xRange: Range;
  readonly yRange: Range;
}

export function overlayOf(runs: readonly Run[], view: PlotView): Overlay {
  const plots = runs.map((run) => plotOf(run, view));
  const drawn = plots.filter((plot) => plot !== null);
  const x = [...new Set(drawn.flatMap((plot) => plot.x))].sort((one, other) => one - other);
  const yRange = span(drawn.map((plot) => plot.yRange));
  return {
    axis: view.axis,
    x,
    lines: plots.flatMap((plot) =>
      [plot?.best, plot?.bound].map((line) =>
        nearRange(resample(plot?.x ?? [], line ?? [], x), yRange),
      ),
    ),
    xRange: span(drawn.map(({ xRange }) => xRange)),
    yRange,
  };
}

function plotOf(run: Run, view: PlotView): PlotData | null {
  const { results, progress } = run;
  if (!results || !progress) return null;
  const now = { ...progress, solutions: solutionCount(run) };
  return plotData(results.bounds.points, now, results.model.units, view);
}

/** A line of steps, read off at other places. */
export function resample(
  x: readonly number[],
  y: readonly (number | null)[],
  places: readonly number[],
): (number | null)[] {
  let passed = 0;
  return places.map((place) => {
    while (passed < x.length && x[passed] <= place) passed++;
    return passed === 0 || place > x[x.length - 1] ? null : y[passed - 1];
  });
}

function span(ranges: readonly Range[]): Range {
  const ends = ranges.flat();
  return ends.length === 0 ? [0, 1] : [Math.min(...ends), Math.max(...ends)];
}
