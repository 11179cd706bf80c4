import { expect, test } from 'vitest';
import { OPTION_TABLE } from './option-table';
import { parseOption } from './option-text';

const parse = (key, text) =>
  parseOption(
    OPTION_TABLE.find((row) => row.key === key),
    text,
  );

test('an empty field clears a limit, but not an option that needs a value', () => {
  expect(parse('timeLimit', ' ')).toEqual({ valid: true, value: null });
  expect(parse('minRedundancy', '')).toEqual({
    valid: false,
    expected: 'a whole number from 0 to 100',
  });
});

test('a cost keeps all its digits', () => {
  expect(parse('upperBound', ' 9007199254740993.10 ').value).toBe('9007199254740993.10');
});

test.each(['abc', '1,5', '-1', 'Infinity', '1e999', '5 s'])('%s is no time limit', (text) => {
  expect(parse('timeLimit', text).valid).toBe(false);
});
