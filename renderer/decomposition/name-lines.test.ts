import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nameLines } from './name-lines';

const lines = (names, columns, rows) => nameLines([...names.keys()], names, columns, rows);

test('wraps names, and counts those that are left out', () => {
  const names = ['wall', 'door', 'roof', 'gate', 'yard'];
  expect(lines(names, 10, 3)).toEqual(['wall door', 'roof gate', 'yard']);
  expect(lines(names, 10, 2)).toEqual(['wall door', 'roof +2']);
  expect(lines(['transmitter', 'receiver'], 9, 1)).toEqual(['trans… +1']);
});

test('stays within its room, and accounts for every name', () =>
  fc.assert(
    fc.property(
      fc.array(fc.stringMatching(/^[a-z]{1,12}$/), { minLength: 1, maxLength: 30 }),
      fc.integer({ min: 4, max: 30 }),
      fc.integer({ min: 1, max: 4 }),
      (names, columns, rows) => {
        const fitted = lines(names, columns, rows);
        expect(fitted.length).toBeLessThanOrEqual(rows);
        expect(fitted.filter((line) => line.length > columns)).toEqual([]);
        const counts = fitted
          .join(' ')
          .split(' ')
          .map((word) => (word[0] === '+' ? Number(word) : 1));
        expect(counts.reduce((sum, count) => sum + count)).toBe(names.length);
      },
    ),
    { seed: 1 },
  ));
