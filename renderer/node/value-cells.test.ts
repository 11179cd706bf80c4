import { expect, it } from 'vitest';
import { INTEGER_UNITS } from '../../core/model/units';
import { columnWindow, describeCell, domainsOf, domainText, gridRows } from './value-cells';

const state = {
  starts: Int32Array.of(0, 2, 5, 7),
  values: Int32Array.of(0, 1, 0, 1, 2, 0, 70),
  costs: Float64Array.of(Infinity, 0, 0, 25, Infinity, 0, 0),
  justRemoved: Uint8Array.of(0, 0, 0, 0, 1, 0, 0),
  lowerBound: 0,
  failure: null,
};
const variables = [
  { name: 'lamp', size: 2, valueNames: ['off', 'on'] },
  { name: 'x', size: 3 },
  { name: 'start', size: 5000 },
];
const grid = { state, domains: domainsOf(state), variables, units: INTEGER_UNITS };

it('tells assigned, possible, just removed and earlier removed values apart', () => {
  const describe = (variable, column) => describeCell(grid, { variable, column });
  expect([describe(0, 0), describe(0, 1), describe(1, 1), describe(1, 2)]).toEqual([
    'lamp = off: gone before',
    'lamp = on: assigned',
    'x = 1: possible, unary cost +25',
    'x = 2: removed by this step',
  ]);
  expect([0, 1].map((variable) => domainText(grid, variable))).toEqual(['= on', '2/3']);
});

it('gives a cost in the units and direction of the file', () => {
  const units = { precision: 1, direction: 'maximise' };
  expect(describeCell({ ...grid, units }, { variable: 1, column: 1 })).toMatch(/score -2\.5$/);
});

it('says when a large domain is not shown whole', () => {
  expect(describeCell(grid, { variable: 2, column: 1 })).toMatch(/start = 70.*4\u202f999 values/);
});

it('can keep only the variables that the step changed', () => {
  expect([...gridRows(grid.domains, false)]).toEqual([0, 1, 2]);
  expect([...gridRows(grid.domains, true)]).toEqual([1]);
});

it('draws only the columns in sight', () => {
  expect(columnWindow(4, 200, 0)).toEqual({ cellWidth: 50, first: 0, end: 4 });
  expect(columnWindow(1000, 220, 1100)).toEqual({ cellWidth: 11, first: 100, end: 121 });
});
