import { expect, it } from 'vitest';
import { costRange } from './cost-range';
import { assignmentCost } from './evaluate';
import { INTEGER_UNITS } from './units';

const MAX = Number.MAX_SAFE_INTEGER;

/** One Boolean variable, with a unary function for each pair of costs. */
const network = (bound, ...pairs) => ({
  name: 'unary',
  variables: [{ name: 'x', size: 2 }],
  functions: pairs.map((pair) => ({
    scope: [0],
    table: { kind: 'dense', costs: Float64Array.from(pair) },
  })),
  bound,
  units: INTEGER_UNITS,
});

it('forbids a total that reaches the bound, not a cost that others make up for', () => {
  const model = network(10, [15, 6], [-8, 4]);
  expect(assignmentCost(model, [0])).toBe(7);
  expect(assignmentCost(model, [1])).toBe(Infinity);
});

it('stays exact when a partial sum leaves the exact range', () => {
  expect(assignmentCost(network(Infinity, [MAX, 0], [2, 0], [-MAX, 0]), [0])).toBe(2);
});

it('ends the range of costs just past the greatest total, or at the bound', () => {
  expect(costRange(network(100, [1, 5], [-3, 2]))).toMatchObject({ floor: -2, ceiling: 8 });
  expect(costRange(network(7, [1, 5], [-3, 2]))).toMatchObject({ floor: -2, ceiling: 7 });
});

it('leaves out of the range the costs that no solution can afford', () => {
  expect(costRange(network(1000, [0, 1000], [0, 3], [Infinity, 1])).ceiling).toBe(5);
});

it('tells when the range is not exact', () => {
  expect(Number.isSafeInteger(costRange(network(Infinity, [0, MAX], [0, 5])).magnitude)).toBe(
    false,
  );
  expect(Number.isSafeInteger(costRange(network(MAX, [0, MAX - 1], [0, 5])).magnitude)).toBe(true);
});
