import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAssignments } from './read';
import { formatAssignment } from './sol';

const variables = [
  { name: 'day', size: 2, valueNames: ['monday', 'friday'] },
  { name: 'room', size: 3 },
];

test.each(['1 2', ' 1\t2 # best', '1,\u00a02', 'friday 2', 'room=2 day = friday'])(
  'reads %s',
  (line) => {
    expect(readAssignments(`# two\r\n\r${line}\n0 0`, variables)).toEqual({
      assignments: [Int32Array.of(1, 2), Int32Array.of(0, 0)],
      diagnostics: [],
    });
  },
);

test.each([
  ['1', 1, 'each of 2 variables, but found 1'],
  ['1 2 0', 5, 'but found 3'],
  ['1 3', 3, 'value 3 is outside the domain of variable `room` (0 to 2)'],
  ['1 -1', 3, 'value -1 is outside'],
  ['fridya 2', 1, 'did you mean `friday`?'],
  ['room=1 dya=monday', 8, 'no variable `dya`; did you mean `day`?'],
  ['room=1 room=2', 8, 'has a value already'],
  ['room=1', 1, 'variable `day` has no value'],
  ['room=1 0', 8, 'all the variables on a line, or none'],
  ['"friday 2', 1, 'unexpected `"`'],
  ['"\\q" 2', 1, 'not a valid JSON string'],
])('places the mistake in %s', (line, column, message) => {
  expect(readAssignments(`0 0\n${line}\n`, variables).diagnostics).toMatchObject([
    { line: 2, column, message: expect.stringContaining(message) },
  ]);
});

test('reads back every style, whatever the names', () => {
  const name = fc.string({ unit: fc.constantFrom(...'01a #=",\\\né\u2028'), maxLength: 3 });
  const variable = fc.record({
    name,
    size: fc.constant(3),
    valueNames: fc.option(fc.uniqueArray(name, { minLength: 3, maxLength: 3 }), { nil: undefined }),
    value: fc.nat(2),
  });
  const assigned = fc.uniqueArray(variable, { selector: ({ name }) => name, minLength: 1 });
  fc.assert(
    fc.property(assigned, fc.constantFrom(1, 2, 3), (variables, style) => {
      const values = Int32Array.from(variables, ({ value }) => value);
      const line = formatAssignment(variables, values, style);
      expect(readAssignments(line, variables).assignments).toEqual([values]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
