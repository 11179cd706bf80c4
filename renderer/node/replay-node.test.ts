import { expect, it } from 'vitest';
import { INTEGER_UNITS } from '../../core/model/units';
import { DEFAULT_OPTIONS } from '../../core/run/options';
import { NONE, OUTCOME, STEP } from '../../core/trace/nodes';
import { TraceRecorder } from '../../core/trace/recorder';
import { Trace } from '../../core/trace/trace';
import { SolutionStore } from '../solutions/solution-store';
import { decompositionNotes, nodeFacts, replayVerdict } from './node-wording';
import { NodeReplayer } from './replay-node';
import { replayQuestion, solutionAt } from './replay-question';

const dense = (...costs) => ({ kind: 'dense', costs: Float64Array.from(costs) });
const network = {
  name: 'pair',
  variables: ['a', 'b'].map((name) => ({ name, size: 2 })),
  functions: [
    { scope: [0, 1], table: dense(Infinity, 0, 0, 0) },
    { scope: [1], table: dense(0, 5) },
    { name: 'twin', scope: [1, 0], table: dense(0, 0, 0, 0) },
  ],
  bound: Infinity,
  units: INTEGER_UNITS,
};
const ROOT = {
  parent: NONE,
  step: STEP.root,
  variable: NONE,
  value: NONE,
  outcome: OUTCOME.choice,
  lowerBound: 0,
  upperBound: Infinity,
  seconds: 0,
  cluster: NONE,
  culpritFunction: NONE,
  culpritVariable: NONE,
};
const A_IS_0 = { parent: 0, step: STEP.equal, variable: 0, value: 0 };

function resultsOf(nodes, costs = []) {
  const recorder = new TraceRecorder();
  for (const node of nodes) recorder.add({ ...ROOT, ...node });
  const trace = new Trace();
  trace.append(recorder.take());
  const solutions = new SolutionStore(network.variables);
  for (const cost of costs) solutions.add(cost, 0, [0, 1]);
  return { trace, solutions };
}

const replay = (results, id, options = {}) =>
  new NodeReplayer(network, { ...DEFAULT_OPTIONS, ...options }).answer(replayQuestion(results, id));

it('replays under the bound and the restrictions of the run', () => {
  const results = resultsOf([{}]);
  const removed = (options) => replay(results, 0, options).state.justRemoved.join('');
  expect(removed({})).toBe('0000');
  expect(removed({ upperBound: '5' })).toBe('1001');
  expect(removed({ restrictions: ',1#0' })).toBe('0010');
});

it('blames all the functions on the same variables, and knows those of -x', () => {
  const results = resultsOf([{ culpritFunction: 2 }, { ...A_IS_0, culpritFunction: 1 }]);
  expect(replay(results, 0).blamed.map(({ name }) => name)).toEqual(['f0', 'twin']);
  const { blamed } = replay(results, 1, { restrictions: ',1#0' });
  expect(blamed.map(({ isInText }) => isInText)).toEqual([true, false]);
});

it('replays a node of a subproblem under the best cost at its time', () => {
  const results = resultsOf(
    [
      { cluster: 0 },
      { ...A_IS_0, cluster: 0, upperBound: 1 },
      { parent: 1, step: STEP.combine, outcome: OUTCOME.solution, cluster: 0 },
      { parent: 1, step: STEP.enter, cluster: 1, upperBound: 1 },
    ],
    [9],
  );
  expect([1, 2, 3].map((id) => replayQuestion(results, id).upperBound)).toEqual([
    Infinity,
    Infinity,
    9,
  ]);
  expect([1, 2].map((id) => solutionAt(results.trace, id))).toEqual([null, 0]);
  expect([1, 3].map((id) => replay(results, id).state.justRemoved.join(''))).toEqual([
    '0110',
    '0000',
  ]);
});

it('says when the replay and the record disagree', () => {
  const { trace, ...rest } = resultsOf([{}, { ...A_IS_0, outcome: OUTCOME.pruned }]);
  const verdict = (id) =>
    replayVerdict(trace.node(id), replay({ trace, ...rest }, id), INTEGER_UNITS);
  expect(verdict(0)).toBe('Replayed: lower bound 0, as recorded.');
  expect(verdict(1)).toBe('The replay does not fail here: lower bound 5.');
});

it('tells a replay that fails at its step from one that fails before it', () => {
  const second = { parent: 1, step: STEP.equal, variable: 1, value: 0 };
  const results = resultsOf([{}, A_IS_0, second, { ...second, upperBound: 5 }]);
  expect(replay(results, 2)).toMatchObject({
    failsEarlier: false,
    state: { failure: { variable: 1 } },
  });
  expect(replay(results, 3).failsEarlier).toBe(true);
});

it('says that a doll saw only part of the network', () => {
  const { trace } = resultsOf([{ cluster: 0 }, { parent: 0, step: STEP.doll, cluster: 4 }]);
  expect(decompositionNotes(trace, [0, 1])[0]).toContain('only C4');
  expect(decompositionNotes(trace, [0]).join()).not.toContain('doll');
  expect(decompositionNotes(resultsOf([{}]).trace, [0])).toEqual([]);
});

it('gives bounds in the units and direction of the file', () => {
  const node = { ...ROOT, lowerBound: -325, upperBound: -100 };
  expect(nodeFacts(node, 2, { precision: 2, direction: 'maximise' })).toEqual([
    'depth 2',
    'upper bound 3.25',
    'to beat 1.00',
    'at 0.000 s',
  ]);
});
