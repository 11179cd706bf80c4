import { describe, expect, it } from 'vitest';
import { INTEGER_UNITS } from '../../core/model/units';
import { plotData } from './plot-data';

/** Each step is a bound and a best cost, a second and ten nodes after the one before. */
function plot(steps, { units = INTEGER_UNITS, axis = 'seconds', wholeRange = false } = {}) {
  const points = steps.map(([bound, best], index) => ({
    bound,
    best,
    seconds: index,
    nodes: 10 * index,
    solutions: new Set(steps.slice(0, index + 1).flatMap(([, cost]) => cost ?? [])).size,
  }));
  return plotData(points.slice(0, -1), points.at(-1), units, { axis, wholeRange });
}

describe('plotData', () => {
  const closing = [
    [0, null],
    [0, 200],
    [50, 200],
    [50, 100],
    [100, 100],
  ];

  it('has the gap in percent, and a marker for each solution', () => {
    const data = plot(closing);
    expect(data.gapPercent).toEqual([null, 100, 75, 50, 0]);
    expect(data.markers).toEqual([
      { point: 1, solution: 0 },
      { point: 3, solution: 1 },
    ]);
    expect(data.hasOutliers).toBe(false);
  });

  it('runs over time or over nodes', () => {
    expect(plot(closing).xRange).toEqual([0, 4]);
    expect(plot(closing, { axis: 'nodes' }).x).toEqual([0, 10, 20, 30, 40]);
  });

  it('leaves a very poor first solution off the scale, unless asked', () => {
    const steps = [[0, 1e9], ...closing.slice(1)];
    expect(plot(steps).hasOutliers).toBe(true);
    expect(plot(steps).yRange[1]).toBeGreaterThan(200);
    expect(plot(steps).yRange[1]).toBeLessThan(400);
    expect(plot(steps, { wholeRange: true }).yRange[1]).toBeGreaterThan(1e9);
  });

  it('leaves a very poor first bound off the scale', () => {
    const { yRange, hasOutliers } = plot([[-1e6, null], ...closing]);
    expect(hasOutliers).toBe(true);
    expect(yRange).toEqual([-16, 216]);
  });

  it('puts the bound above the solutions when maximising, in decimals', () => {
    const units = { precision: 2, direction: 'maximise' };
    const steps = [
      [-950, 125],
      [-475, -475],
    ];
    const { best, bound, yRange } = plot(steps, { units });
    expect(best).toEqual([-1.25, 4.75]);
    expect(bound).toEqual([9.5, 4.75]);
    expect(yRange[0]).toBeLessThan(-1.25);
    expect(yRange[1]).toBeGreaterThan(9.5);
  });

  it('gives an instant run room on both axes', () => {
    const { xRange, yRange } = plot([[7, 7]]);
    expect(xRange[1]).toBeGreaterThan(0);
    expect(yRange).toEqual([6, 8]);
  });

  it('draws nothing infinite for a model with no solution', () => {
    const steps = [
      [3, null],
      [Infinity, null],
    ];
    expect(plot(steps).bound).toEqual([3, 3]);
    expect(plot(steps.slice(1)).yRange).toEqual([-1, 1]);
  });
});
