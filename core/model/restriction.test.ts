import fc from 'fast-check';
import { expect, it } from 'vitest';
import { assignmentCost } from './evaluate';
import { restrict } from './restriction';
import { INTEGER_UNITS } from './units';

const free = (size) => ({
  name: 'free',
  variables: [{ name: 'x', size }],
  functions: [],
  bound: Infinity,
  units: INTEGER_UNITS,
});

const MEANINGS = {
  '=': (x, v) => x === v,
  '≠': (x, v) => x !== v,
  '≤': (x, v) => x <= v,
  '>': (x, v) => x > v,
};

it('forbids exactly the values that a restriction leaves out', () => {
  const operators = fc.constantFrom(...Object.keys(MEANINGS));
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 20 }),
      operators,
      fc.integer({ min: -2, max: 22 }),
      (size, operator, value) => {
        const network = restrict(free(size), [{ variable: 0, restriction: { operator, value } }]);
        for (let x = 0; x < size; x++) {
          expect(assignmentCost(network, [x])).toBe(MEANINGS[operator](x, value) ? 0 : Infinity);
        }
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

it('cuts a vast domain near either end, and refuses to in the middle', () => {
  const cut = (value) =>
    restrict(free(1e9), [{ variable: 0, restriction: { operator: '≤', value } }]);
  expect(assignmentCost(cut(1e9 - 5), [1e9 - 4])).toBe(Infinity);
  expect(assignmentCost(cut(5), [5])).toBe(0);
  expect(() => cut(5e8)).toThrow(/too large/);
});
