import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CONSISTENCIES } from '../engine/settings';
import { assignmentCost } from '../model/evaluate';
import { allows } from '../model/restriction';
import { INTEGER_UNITS } from '../model/units';
import { allAssignments } from '../testing/brute-force';
import { randomNetworks } from '../testing/random-networks';
import { randomMethods } from '../testing/random-options';
import { record } from '../testing/recorded-runs';
import { OUTCOME } from '../trace/nodes';
import { decisionsTo } from '../trace/path';
import { Replay } from './replay';

/** The least that the state says an assignment can cost. */
function promisedCost({ starts, values, costs, lowerBound, failure }, assignment) {
  if (failure) return Infinity;
  return [...assignment].reduce(
    (sum, value, x) => sum + costs[values.indexOf(value, starts[x])],
    lowerBound,
  );
}

it('gives at each recorded node a state that agrees with the record', () => {
  let replayed = 0;
  fc.assert(
    fc.property(randomNetworks({ maxAssignments: 300 }), randomMethods, (network, options) => {
      const { trace, nodes, solutions } = record(network, options, null);
      const replay = new Replay(network, CONSISTENCIES[options.consistency]);
      const priced = Array.from(allAssignments(network), (values) => [
        values.slice(),
        assignmentCost(network, values),
      ]);
      const found = solutions.values();
      nodes.forEach(({ outcome, upperBound, lowerBound }, id) => {
        const decisions = decisionsTo(trace, id);
        const state = replay.stateAfter(decisions, upperBound);
        const misjudged = priced.filter(([values, cost]) => {
          const below = decisions.every(({ variable, restriction }) =>
            allows(restriction, values[variable]),
          );
          const promised = promisedCost(state, values);
          return below ? cost < upperBound && promised > cost : promised < Infinity;
        });
        expect(misjudged).toEqual([]);
        if (outcome === OUTCOME.solution) {
          expect(promisedCost(state, found.next().value.values)).toBeLessThanOrEqual(lowerBound);
        }
        replayed++;
      });
    }),
    { seed: 5, numRuns: 600 },
  );
  expect(replayed).toBeGreaterThan(1000);
});

it('tells what the last decision removed, and why a node fails', () => {
  const differ = {
    kind: 'dense',
    costs: Float64Array.of(Infinity, 0, 0, 0, Infinity, 0, 0, 0, Infinity),
  };
  const network = {
    name: 'four in three',
    variables: ['a', 'b', 'c', 'd'].map((name) => ({ name, size: 3 })),
    functions: [
      [0, 1],
      [0, 2],
      [0, 3],
      [1, 2],
      [1, 3],
      [2, 3],
    ].map((scope) => ({ scope, table: differ })),
    bound: Infinity,
    units: INTEGER_UNITS,
  };
  const replay = new Replay(network, 'EDAC');
  const fix = (variable, value) => ({ variable, restriction: { operator: '=', value } });

  const first = replay.stateAfter([fix(0, 0)]);
  expect([...first.justRemoved].join('')).toBe('011100100100');
  expect(first.failure).toBeNull();
  const { failure } = replay.stateAfter([fix(0, 0), fix(1, 1)]);
  expect(failure).toMatchObject({ wipedOut: true, function: 5 });
});
