import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '../run/options';
import { allAssignments } from '../testing/brute-force';
import { assignmentCost } from '../model/evaluate';
import { randomDecomposition } from '../testing/random-decomposition';
import { randomNetwork, randomNetworks } from '../testing/random-networks';
import { randomMethods } from '../testing/random-options';
import { record } from '../testing/recorded-runs';
import { NONE, OUTCOME, STEP } from '../trace/nodes';
import { TraceRecorder } from '../trace/recorder';

const LARGER = { maxVariables: 16, maxDomain: 4, maxArity: 3, maxAssignments: Infinity };

function allows(trace, id, values) {
  return trace.pathTo(id).every((ancestor) => {
    const { step, variable, value } = trace.node(ancestor);
    if (step === STEP.equal) return values[variable] === value;
    if (step === STEP.notEqual) return values[variable] !== value;
    if (step === STEP.atMost) return values[variable] <= value;
    if (step === STEP.above) return values[variable] > value;
    if (step === STEP.among) return trace.valueSets[value].includes(values[variable]);
    return step !== STEP.notAmong || !trace.valueSets[value].includes(values[variable]);
  });
}

function forRandomRuns(shape, numRuns, check) {
  const trees = fc.option(fc.tuple(fc.nat(), fc.boolean()), { freq: 3 });
  fc.assert(
    fc.property(randomNetworks(shape), randomMethods, trees, (network, options, way) => {
      const tree = way && {
        decomposition: randomDecomposition(network, way[0]),
        russianDolls: way[1],
      };
      check(network, options, tree);
    }),
    { seed: 4, numRuns },
  );
}

it.each([
  ['many variables', LARGER],
  ['large domains', { maxVariables: 3, maxDomain: 150, maxAssignments: 20_000 }],
])('records a tree that agrees with the run, with %s', (_, shape) => {
  forRandomRuns(shape, 300, (network, options, tree) => {
    const { trace, nodes, solutions, tally } = record(network, options, tree);
    expect(nodes.length).toBe(tally.nodes + 1);
    expect(nodes[0]).toMatchObject({ parent: NONE, step: STEP.root });
    const parents = nodes.slice(1).map(({ parent }) => nodes[parent].outcome);
    expect(
      parents.every((outcome) => outcome === OUTCOME.choice || outcome === OUTCOME.split),
    ).toBe(true);
    expect(nodes.every(({ parent }, id) => parent < id)).toBe(true);

    const found = [...nodes.keys()].filter((id) => nodes[id].outcome === OUTCOME.solution);
    expect(found.length).toBe(solutions.length);
    found.forEach((id, at) => expect(allows(trace, id, solutions[at].values)).toBe(true));
  });
});

it('records bounds that hold for every solution below a node', () => {
  forRandomRuns({ maxAssignments: 400 }, 300, (network, options) => {
    const { trace, nodes } = record(network, { ...options, deadEndElimination: 0 }, null);
    for (const assignment of allAssignments(network)) {
      const cost = assignmentCost(network, assignment);
      const misjudged = nodes.filter(({ outcome, lowerBound, upperBound }, id) => {
        const failed = outcome === OUTCOME.pruned || outcome === OUTCOME.wipedOut;
        return (
          cost < (failed ? upperBound : Math.min(lowerBound, upperBound)) &&
          allows(trace, id, assignment)
        );
      });
      if (misjudged.length > 0) expect(misjudged).toEqual([]);
    }
  });
});

it('blames a function of the network as read', () => {
  const table = (...costs) => ({ kind: 'dense', costs: Float64Array.from(costs) });
  const differ = table(Infinity, 0, 0, Infinity);
  const network = {
    ...randomNetwork(0),
    bound: Infinity,
    variables: ['a', 'b', 'c'].map((name) => ({ name, size: 2 })),
    functions: [
      { scope: [0], table: table(0, 0) },
      { scope: [0], table: table(0, 0) },
      ...[
        [0, 1],
        [1, 2],
        [0, 2],
      ].map((scope) => ({ scope, table: differ })),
    ],
  };
  const options = { ...DEFAULT_OPTIONS, functionalElimination: 0, eliminationDegree: null };
  const [, ...failures] = record(network, options, null).nodes;
  expect(failures.map(({ outcome }) => outcome)).toEqual([OUTCOME.wipedOut, OUTCOME.wipedOut]);
  for (const { culpritFunction, culpritVariable } of failures) {
    expect(network.functions[culpritFunction].table).toBe(differ);
    expect(network.functions[culpritFunction].scope).toContain(culpritVariable);
  }
});

it('yields after every node when asked to, and takes the same course', () => {
  forRandomRuns(LARGER, 150, (network, options, tree) => {
    const stepper = Object.assign(new TraceRecorder(), { wantsPause: true });
    const stepped = record(network, options, tree, stepper);
    expect(stepped.mostAtOnce).toBe(1);
    expect(stepped.nodes).toEqual(record(network, options, tree).nodes);
  });
});

it('goes on searching when the trace is full', () => {
  const network = randomNetwork(5, LARGER);
  const options = {
    ...DEFAULT_OPTIONS,
    consistency: 0,
    eliminationDegree: null,
    deadEndElimination: 0,
  };
  const whole = record(network, options, null);
  const cut = record(network, options, null, new TraceRecorder(3));
  expect([whole.trace.truncated, cut.trace.truncated]).toEqual([false, true]);
  expect(cut.nodes).toEqual(whole.nodes.slice(0, 3));
  expect(cut.tally).toEqual(whole.tally);
});
