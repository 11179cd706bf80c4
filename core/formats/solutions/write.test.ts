import { expect, test } from 'vitest';
import { formatAssignment } from './sol';
import { writeSolutions } from './write';

const model = {
  name: 'trip',
  variables: [
    { name: 'town', size: 2, valueNames: ['Sète', 'Le Puy'] },
    { name: 'day', size: 3 },
  ],
  units: { precision: 2, direction: 'maximise' },
};
const solutions = [
  { cost: 150, values: [0, 2] },
  { cost: -25, values: Int32Array.of(1, 0) },
];

test('sol has a line of value indices for each solution', () => {
  expect(writeSolutions('sol', model, solutions)).toBe('0 2\n1 0\n');
});

test('the named styles quote only the names that need it', () => {
  expect(formatAssignment(model.variables, [0, 2], 2)).toBe('Sète 2');
  expect(formatAssignment(model.variables, [1, 0], 3)).toBe('town="Le Puy" day=0');
});

test('JSON has costs in the units of the file, with indices and names', () => {
  expect(JSON.parse(writeSolutions('json', model, solutions))).toEqual({
    model: 'trip',
    solutions: [
      { objective: '-1.50', solution: [0, 2], assignment: { town: 'Sète', day: '2' } },
      { objective: '0.25', solution: [1, 0], assignment: { town: 'Le Puy', day: '0' } },
    ],
  });
  expect(JSON.parse(writeSolutions('json', model, [])).solutions).toEqual([]);
});

test('CSV is marked as UTF-8, and a negative cost stays a number', () => {
  expect(writeSolutions('csv', model, solutions)).toBe(
    '\uFEFFcost,town,day\r\n-1.50,Sète,2\r\n0.25,"Le Puy",0\r\n',
  );
});

test.each([
  ['=1+1', "'=1+1"],
  ['-2+3', "'-2+3"],
  ['@A1', "'@A1"],
  [' +A1', `"' +A1"`],
  ['a;=A1', `"a;'=A1"`],
  ['say "hi", twice', '"say ""hi"", twice"'],
])('in CSV the name %s stays text', (name, cell) => {
  const variables = [{ name, size: 1, valueNames: [name] }];
  expect(writeSolutions('csv', { ...model, variables }, [{ cost: 0, values: [0] }])).toBe(
    `\uFEFFcost,${cell}\r\n0.00,${cell}\r\n`,
  );
});
