import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { INTEGER_UNITS } from '../model/units';
import { DEFAULT_OPTIONS } from '../run/options';
import { chooseStrategy } from '../run/strategy';
import { bruteForceOptimum } from '../testing/brute-force';
import { randomDecomposition } from '../testing/random-decomposition';
import { randomNetworks } from '../testing/random-networks';
import { randomMethods } from '../testing/random-options';
import { Optimisation } from './optimise';

function optimise(network, options, tree) {
  const optimisation = new Optimisation(network, { ...chooseStrategy(network, options), tree });
  const events = [];
  let highestBound = -Infinity;
  for (const event of optimisation.run()) {
    events.push(event);
    highestBound = Math.max(highestBound, optimisation.bound);
  }
  return { best: optimisation.best ?? Infinity, bound: optimisation.bound, highestBound, events };
}

function expectOptimumAlongTrees(shape, numRuns, optimumOf) {
  const way = fc.record({
    options: randomMethods,
    seed: fc.nat(),
    russianDolls: fc.boolean(),
    cacheBytes: fc.constantFrom(undefined, undefined, 3000),
  });
  fc.assert(
    fc.property(
      randomNetworks(shape),
      fc.array(way, { minLength: 5, maxLength: 5 }),
      (network, ways) => {
        const optimum = optimumOf(network);
        for (const { options, seed, ...settings } of ways) {
          const decomposition = randomDecomposition(network, seed);
          const { best, bound, highestBound } = optimise(network, options, {
            ...settings,
            decomposition,
          });
          expect([best, bound]).toEqual([optimum, optimum]);
          expect(highestBound).toBeLessThanOrEqual(optimum);
        }
      },
    ),
    { seed: 3, numRuns },
  );
}

/** Neighbours pay 1 for being equal, and 2 for anything but their favourite value. */
function chain(length) {
  const table = { kind: 'dense', costs: Float64Array.of(1, 0, 0, 1) };
  const variables = Array.from({ length }, (_, index) => ({ name: `x${index}`, size: 2 }));
  const functions = variables.slice(1).map((_, index) => ({ scope: [index, index + 1], table }));
  functions.push(
    ...variables.map((_, index) => ({
      scope: [index],
      table: { kind: 'dense', costs: Float64Array.of(0, 2) },
    })),
  );
  const clusters = variables.slice(1).map((_, index) => ({
    parent: index === 0 ? null : index - 1,
    variables: [index, index + 1],
  }));
  return {
    network: { name: 'chain', variables, functions, bound: Infinity, units: INTEGER_UNITS },
    decomposition: { clusters, root: 0 },
  };
}

describe('along a tree decomposition', () => {
  it('finds the optimum that brute force finds', () => {
    expectOptimumAlongTrees({}, 700, bruteForceOptimum);
  });

  it.each([2, 4])('agrees with plain search on larger networks of arity %d', (maxArity) => {
    const shape = { maxVariables: 22, maxDomain: 4, maxArity, maxAssignments: Infinity };
    expectOptimumAlongTrees(shape, 250, (network) => optimise(network, DEFAULT_OPTIONS, null).best);
  });

  it('follows a tree of any height, and solves each subproblem once', () => {
    const { network, decomposition } = chain(5000);
    const options = {
      ...DEFAULT_OPTIONS,
      consistency: 0,
      deadEndElimination: 0,
      eliminationDegree: null,
      bestFirst: null,
    };
    const { best, events } = optimise(network, options, { decomposition, russianDolls: false });
    // A change of value costs 2 and saves at most 2, so all zeros is optimal.
    expect(best).toBe(4999);
    const { active, recorded, reused } = events.at(-1).clusters;
    expect(active).toBeNull();
    expect(Math.max(...recorded)).toBe(2);
    expect(Math.max(...reused)).toBeGreaterThan(0);
  });
});
