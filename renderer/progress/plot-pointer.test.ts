import { describe, expect, it } from 'vitest';
import { INTEGER_UNITS } from '../../core/model/units';
import { plotData } from './plot-data';
import { placeMarkers, readAt } from './plot-pointer';

const history = [
  { seconds: 1, nodes: 0, bound: 0, best: 1e9, solutions: 1 },
  { seconds: 5, nodes: 0, bound: 0, best: 100, solutions: 2 },
];
const now = { ...history[1], seconds: 10 };
const data = plotData(history, now, INTEGER_UNITS, { axis: 'seconds', wholeRange: false });
const size = { width: 1000, height: 200 };

describe('the pointer in the plot', () => {
  it('finds a solution by its marker, even one that is off the scale', () => {
    const [poor, good] = placeMarkers(data, size);
    expect(poor).toMatchObject({ left: 100, top: 0, offScale: true });
    expect(readAt(data, size, { left: 102, top: 3 }).solution).toBe(0);
    expect(readAt(data, size, { left: 497, top: good.top }).solution).toBe(1);
  });

  it('reads the bounds that held at its place, not those of the nearest step', () => {
    const { point, solution } = readAt(data, size, { left: 480, top: 100 });
    expect([point.seconds, point.best, solution]).toEqual([4.8, 1e9, null]);
    expect(readAt(data, size, { left: 50, top: 100 }).point.best).toBeNull();
  });
});
