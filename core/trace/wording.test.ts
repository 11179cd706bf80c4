import { expect, test } from 'vitest';
import { INTEGER_UNITS } from '../model/units';
import { NONE, OUTCOME, STEP } from './nodes';
import { describeDecision, describeOutcome } from './wording';

const variables = [{ name: 'crop', size: 6, valueNames: ['a', 'b', 'c', 'd', 'e', 'f'] }];
const node = {
  parent: 0,
  step: STEP.equal,
  variable: 0,
  value: 1,
  outcome: OUTCOME.pruned,
  lowerBound: -120,
  upperBound: -125,
  seconds: 0,
  cluster: NONE,
  culpritFunction: NONE,
  culpritVariable: 0,
};

test('a decision names its values, and counts those of a long set', () => {
  const say = (restriction) => describeDecision({ variable: 0, restriction }, variables);
  expect(say({ operator: '≠', value: 1 })).toBe('crop ≠ b');
  expect(say({ operator: '∈', values: [0, 2] })).toBe('crop ∈ {a, c}');
  expect(say({ operator: '∉', values: [0, 1, 2, 3, 5] })).toBe('crop ∉ {a, b, c, d, 1 more}');
});

test('an outcome is told in the units and the direction of the file', () => {
  const model = { variables, units: { precision: 1, direction: 'maximise' } as const };
  expect(describeOutcome(node, model)).toBe('pruned by bound: 12.0 ≤ 12.5');
  expect(describeOutcome({ ...node, outcome: OUTCOME.choice }, model)).toBe(
    'choice, upper bound 12.0',
  );
});

test('a wipe-out names its variable', () => {
  expect(
    describeOutcome({ ...node, outcome: OUTCOME.wipedOut }, { variables, units: INTEGER_UNITS }),
  ).toBe('wiped out: crop has no value left');
});
