import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assignmentCost } from '../../core/model/evaluate';
import { INTEGER_UNITS } from '../../core/model/units';
import { allAssignments } from '../../core/testing/brute-force';
import { randomNetworks } from '../../core/testing/random-networks';
import { CONSISTENCIES } from '../../core/engine/settings';
import { Previewer } from './preview';
import { describeBound, describeChange } from './wording';

const EDAC = CONSISTENCIES[4];
const fix = (variable, value) => ({ variable, sign: '=', value });
const forbid = (variable, value) => ({ variable, sign: '#', value });

/** x and y must differ, and y = 1 costs 3. */
const NETWORK = {
  name: 'pair',
  variables: [
    { name: 'x', size: 2 },
    { name: 'y', size: 2 },
    { name: 'wide', size: 1e9 },
  ],
  functions: [
    { scope: [1], table: { kind: 'dense', costs: Float64Array.of(0, 3) } },
    { scope: [0, 1], table: { kind: 'dense', costs: Float64Array.of(Infinity, 0, 0, Infinity) } },
  ],
  bound: 10,
  units: INTEGER_UNITS,
};

test('no solution that obeys the restrictions loses a value, or beats the bound', () => {
  const draws = fc.array(fc.tuple(fc.nat(), fc.boolean(), fc.nat()), { maxLength: 3 });
  const property = (network, drawn) => {
    const { variables } = network;
    fc.pre(variables.length > 0);
    const operations = drawn.map(([first, fixes, second]) => {
      const variable = first % variables.length;
      return (fixes ? fix : forbid)(variable, second % variables[variable].size);
    });
    const { state } = new Previewer(network, EDAC).preview(operations.slice(1), operations);
    const isLost = (value, variable) => state.costs[state.starts[variable] + value] === Infinity;
    const wronged = (values) =>
      operations.every(
        ({ variable, sign, value }) => (values[variable] === value) === (sign === '='),
      ) &&
      assignmentCost(network, values) < Infinity &&
      (state.failure || assignmentCost(network, values) < state.lowerBound || values.some(isLost));
    expect(Array.from(allAssignments(network), wronged).filter(Boolean)).toEqual([]);
  };
  fc.assert(fc.property(randomNetworks(), draws, property), { seed: 2, numRuns: 150 });
});

test('tells what a change removed or restored, and how the bound moved', () => {
  const previewer = new Previewer(NETWORK, EDAC);
  const added = previewer.preview([], [fix(0, 0)]);
  expect([...added.state.justRemoved]).toEqual([0, 1, 1, 0, 0]);
  expect(describeChange(added)).toBe('The last change removed 2 values.');
  expect(describeBound(added, INTEGER_UNITS)).toBe('Lower bound 0 → 3');
  const lifted = previewer.preview([fix(0, 0)], []);
  expect(describeChange(lifted)).toBe('The last change restored 2 values.');
  expect(describeBound(lifted, { precision: 1, direction: 'maximise' })).toBe(
    'Upper bound -0.3 → 0.0',
  );
});

test('a contradiction names its function or variable, and does not outlast its cause', () => {
  const previewer = new Previewer(NETWORK, EDAC);
  const failureOf = (...operations) => previewer.preview([], operations).state.failure;
  expect(failureOf(fix(0, 0), fix(1, 0))).toMatchObject({ wipedOut: true, function: 1 });
  expect(failureOf(forbid(0, 0), forbid(0, 1))).toEqual({
    wipedOut: true,
    variable: 0,
    function: null,
  });
  expect(failureOf(fix(0, 1))).toBeNull();
});

test('any value of a huge domain can be fixed or forbidden', () => {
  const previewer = new Previewer(NETWORK, EDAC);
  const { state } = previewer.preview([], [fix(2, 123_456)]);
  expect(state.values.filter((_, at) => at >= 4 && state.costs[at] < Infinity)).toEqual(
    Int32Array.of(123_456),
  );
  expect(previewer.preview([], [forbid(2, 0)]).state.failure).toBeNull();
});
