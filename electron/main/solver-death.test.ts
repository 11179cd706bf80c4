import { expect, test } from 'vitest';
import { describeDeath } from './solver-death';

test.each([
  ['FATAL ERROR: Reached heap limit Allocation failed - JavaScript heap out of memory', /ran out/],
  ['solver.cjs:1\n  ^\n\nTypeError: x is null\n    at run', /crashed: TypeError: x is null$/],
  ['', /ended unexpectedly/],
])('explains %j', (errors, reason) => {
  expect(describeDeath(errors)).toMatch(reason);
});
