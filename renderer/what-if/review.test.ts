import { expect, test } from 'vitest';
import { review } from './review';
import { describeDifference, describeTotal, describeViolation } from './wording';

const UNITS = { precision: 1, direction: 'maximise' };
const unary = (variable, ...costs) => ({
  scope: [variable],
  table: { kind: 'dense', costs: Float64Array.from(costs) },
});

/** Scores are the negations, in tenths, and must add up to over 3.0. */
const NETWORK = {
  name: 'scores',
  variables: [
    { name: 'x', size: 2 },
    { name: 'y', size: 3 },
  ],
  functions: [unary(0, -10, -5), unary(1, -50, -25, Infinity)],
  bound: -30,
  units: UNITS,
};

const reviewOf = (...values) => review(NETWORK, Int32Array.from(values), Int32Array.of(1, 0));

test('a solution is compared with its origin, in the direction of the file', () => {
  const best = reviewOf(0, 0);
  expect(describeTotal(best, UNITS)).toBe('Score 6.0');
  expect(describeDifference(best, 'a.sol', UNITS)).toBe('0.5 better than a.sol');
  expect(describeViolation(best, UNITS)).toBeNull();
  expect(best.functions).toHaveLength(0);
});

test('a total that only meets the bound is no solution, yet is still told', () => {
  const poor = reviewOf(1, 1);
  expect(describeDifference(poor, 'a.sol', UNITS)).toBe('2.5 worse than a.sol');
  expect(describeViolation(poor, UNITS)).toBe('No solution: the total must be above 3.0.');
  expect([...poor.functions]).toEqual([1, 0]);
});

test('forbidding functions come first', () => {
  const forbidden = reviewOf(1, 2);
  expect(describeViolation(forbidden, UNITS)).toBe('No solution: forbidden by 1 function.');
  expect([...forbidden.costs]).toEqual([Infinity, -5]);
});
