import { expect, test } from 'vitest';
import { carryDraft, changeCount, describeGap, newDraft, reverted, withValue } from './draft';

const COLOUR = { name: 'colour', size: 2, valueNames: ['red', 'green'] };
const HOUR = { name: 'hour', size: 24 };
const EDITED = withValue(newDraft('solution 1', [COLOUR, HOUR], Int32Array.of(0, 9)), 0, 1);

test('an edit leaves the original to revert to', () => {
  expect(changeCount(EDITED)).toBe(1);
  expect([...reverted(EDITED).values]).toEqual([0, 9]);
});

test('values follow their names into another version of the model', () => {
  const carried = carryDraft(EDITED, [HOUR, { ...COLOUR, valueNames: ['green', 'red'] }]);
  expect([[...carried.values], [...carried.original]]).toEqual([
    [9, 0],
    [9, 1],
  ]);
  expect(describeGap(carried)).toBeNull();
});

test('a new variable, or one that lost its value, must be given one', () => {
  expect(describeGap(carryDraft(EDITED, [COLOUR, { name: 'day', size: 7 }]))).toContain('“day”');
  expect(describeGap(carryDraft(EDITED, [COLOUR, { ...HOUR, size: 9 }]))).toContain('“hour”');
});
