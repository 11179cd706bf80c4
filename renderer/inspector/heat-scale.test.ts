import { expect, test } from 'vitest';
import { heatPixels, heatScale } from './heat-scale';

test('even costs go linearly from one colour to the other, and forbidden ones are clear', () => {
  const costs = Float64Array.of(-5, 0, 5, Infinity);
  const pixels = heatPixels(
    costs,
    heatScale({ least: -5, greatest: 5 }, costs),
    '#000000',
    '#c86400',
  );
  expect([...pixels]).toEqual([0, 0, 0, 255, 100, 50, 0, 255, 200, 100, 0, 255, 0, 0, 0, 0]);
});

test('an outlier does not wash out the other costs', () => {
  const { logarithmic, level } = heatScale(
    { least: 0, greatest: 1000 },
    Float64Array.of(0, 1, 2, 10, 10, 1000),
  );
  expect(logarithmic).toBe(true);
  expect([level(0), level(1000)]).toEqual([0, 1]);
  expect(level(10)).toBeGreaterThan(0.1);
});
