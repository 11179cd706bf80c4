import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assignmentCost } from '../model/evaluate';
import { INTEGER_UNITS } from '../model/units';
import { allAssignments } from '../testing/brute-force';
import { randomNetworks } from '../testing/random-networks';
import { randomMethods } from '../testing/random-options';
import { networkForRun } from './network-for-run';
import { OptionError } from './option-error';
import { solve } from './solve';

const HOLDS = {
  '=': (value, limit) => value === limit,
  '#': (value, limit) => value !== limit,
  '<': (value, limit) => value < limit,
  '>': (value, limit) => value > limit,
};

const draws = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...'=##<>'), fc.nat()), {
  minLength: 1,
  maxLength: 3,
});

test('a restricted run finds the best assignment that obeys, also along a tree', () => {
  const property = (network, method, decompositionMethod, drawn) => {
    fc.pre(network.variables.length > 0);
    const operations = drawn.map(([first, sign, second]) => {
      const variable = first % network.variables.length;
      const value = second % network.variables[variable].size;
      return [variable, sign, value + ({ '<': 1, '>': -1 }[sign] ?? 0)];
    });
    let optimum = Infinity;
    for (const values of allAssignments(network)) {
      if (operations.every(([variable, sign, limit]) => HOLDS[sign](values[variable], limit))) {
        optimum = Math.min(optimum, assignmentCost(network, values));
      }
    }
    const restrictions = operations.map((operation) => `,${operation.join('')}`).join('');
    const end = [...solve(network, { ...method, decompositionMethod, restrictions })].at(-1);
    expect(end.status).toBe(optimum === Infinity ? 'infeasible' : 'optimal');
    expect(end.progress.best ?? Infinity).toBe(optimum);
  };
  fc.assert(fc.property(randomNetworks(), randomMethods, fc.nat(3), draws, property), {
    seed: 4,
    numRuns: 400,
  });
});

const NETWORK = {
  name: 'two',
  variables: [
    { name: 'colour', size: 2, valueNames: ['red', 'green'] },
    { name: 'start', size: 10_000_000, interval: true },
  ],
  functions: [],
  bound: 10,
  units: INTEGER_UNITS,
};

test('the added functions are named for what they ask', () => {
  const { functions, bound } = networkForRun(NETWORK, { upperBound: '4', restrictions: '0#1,1<5' });
  expect(functions.map(({ name }) => name)).toEqual([
    'restriction colour ≠ green',
    'restriction start < 5',
  ]);
  expect(bound).toBe(4);
});

test.each([
  [',2=0', 'at 2=0: the model has no variable 2 (its variables are 0 to 1)'],
  [',0=0,0#2', 'at 0#2: variable colour has no value 2 (its values are 0 to 1)'],
  [',0=-1', 'has no value -1'],
  [',1<5000000', 'the domain of start is too large'],
  [',0=1,,1=1', '-x takes operations'],
])('refuses -x=%s', (restrictions, message) => {
  const apply = () => networkForRun(NETWORK, { upperBound: null, restrictions });
  expect(apply).toThrow(OptionError);
  expect(apply).toThrow(message);
});
