import { expect, test } from 'vitest';
import { costBar } from './cost-bar';

test('a bar starts at zero, and points the way of the number in the file', () => {
  const span = { least: -30, greatest: 10 };
  expect(costBar(-30, span, { precision: 0, direction: 'minimise' })).toEqual({
    start: 0,
    length: 0.75,
  });
  expect(costBar(-30, span, { precision: 1, direction: 'maximise' })).toEqual({
    start: 0.25,
    length: 0.75,
  });
});
