import { expect, test } from 'vitest';
import { resolveAll, toggled, withRestriction } from './restrictions';

const named = (text) => {
  const [variable, sign, value] = text.split(' ');
  return { variable, sign, value };
};
const COLOUR = { name: 'colour', size: 2, valueNames: ['red', 'green'] };
const HOUR = { name: 'hour', size: 24 };

test('restrictions follow their names when the model is reordered', () => {
  const list = ['colour = green', 'hour < 12'].map(named);
  expect(resolveAll([COLOUR, HOUR], list).text).toBe(',0=1,1<12');
  const reordered = [HOUR, { ...COLOUR, valueNames: ['green', 'red'] }];
  expect(resolveAll(reordered, list).text).toBe(',1=0,0<12');
});

test('one that no longer fits says why', () => {
  expect(resolveAll([HOUR], ['colour = red', 'hour # 24'].map(named))).toEqual({
    operations: [],
    faults: ['The model has no variable “colour”.', '“hour” has no value “24”.'],
    text: null,
  });
});

test.each([
  ['x = a', 'x = b', ['x = b']],
  ['x = a', 'x # a', ['x # a']],
  ['x # a', 'x # a', ['x # a']],
  ['x # a', 'x # b', ['x # a', 'x # b']],
  ['x < 5', 'x > 1', ['x < 5', 'x > 1']],
  ['x = a', 'y = a', ['x = a', 'y = a']],
])('%s and then %s leave %j', (first, second, left) => {
  expect(withRestriction([named(first)], named(second))).toEqual(left.map(named));
});

test('a second click takes a restriction back', () => {
  const once = toggled([], named('x = a'));
  expect([once, toggled(once, named('x = a'))]).toEqual([[named('x = a')], []]);
});
