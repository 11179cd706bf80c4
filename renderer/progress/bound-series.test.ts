import { describe, expect, it } from 'vitest';
import { BoundSeries, MAX_POINTS } from './bound-series';

const progress = (fields) => ({ bound: 0, best: null, nodes: 0, seconds: 0, ...fields });

describe('BoundSeries', () => {
  it('has a point only where something changed', () => {
    const series = new BoundSeries();
    series.record(progress({}), 0);
    series.record(progress({ seconds: 1 }), 0);
    series.record(progress({ seconds: 2, bound: 3 }), 0);
    series.record(progress({ seconds: 3, bound: 3, best: 9 }), 1);
    expect(series.points.map(({ seconds }) => seconds)).toEqual([0, 2, 3]);
  });

  it('draws the first bound from the start, but not the first solution', () => {
    const series = new BoundSeries();
    series.record(progress({ seconds: 2, nodes: 5, bound: 3, best: 9 }), 1);
    expect(series.points[0]).toEqual({ seconds: 0, nodes: 0, bound: 3, best: null, solutions: 0 });
  });

  it('stays light through an hour, and within a 500th of the time axis', () => {
    const series = new BoundSeries();
    for (let step = 0; step <= 360_000; step++) {
      series.record(progress({ seconds: step / 100, nodes: step ** 2, bound: step }), 0);
    }
    const times = series.points.map(({ seconds }) => seconds);
    expect(times.length).toBeLessThanOrEqual(MAX_POINTS);
    expect([times[0], times.at(-1)]).toEqual([0, 3600]);
    const widestStep = Math.max(...times.slice(1).map((time, index) => time - times[index]));
    expect(widestStep).toBeLessThan(3600 / 500);
  });

  it('keeps the first and the last of a flood of solutions in one instant', () => {
    const series = new BoundSeries();
    series.record(progress({}), 0);
    for (let count = 1; count <= 10_000; count++) series.record(progress({ best: -count }), count);
    expect(series.points.length).toBeLessThanOrEqual(MAX_POINTS);
    expect([series.points[1].solutions, series.points.at(-1).solutions]).toEqual([1, 10_000]);
  });
});
