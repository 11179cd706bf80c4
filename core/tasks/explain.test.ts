import fc from 'fast-check';
import { expect, it } from 'vitest';
import { leastCost } from '../model/cost-range';
import { DEFAULT_OPTIONS } from '../run/options';
import { chooseStrategy } from '../run/strategy';
import { bruteForceOptimum } from '../testing/brute-force';
import { randomNetworks } from '../testing/random-networks';
import { explain } from './explain';

const explanations = (network) => [
  ...explain(network, (part) => chooseStrategy(part, DEFAULT_OPTIONS)),
];

function hasSolution(network, kept) {
  const functions = network.functions.map((costFunction, index) =>
    kept.includes(index)
      ? costFunction
      : {
          scope: [],
          table: {
            kind: 'dense',
            costs: Float64Array.of(Math.min(0, leastCost(costFunction.table))),
          },
        },
  );
  return bruteForceOptimum({ ...network, functions }) < Infinity;
}

it('finds functions that rule out anything better than the optimum, none of which can go', () => {
  let largest = 0;
  fc.assert(
    fc.property(randomNetworks({ maxAssignments: 200 }), (original) => {
      const network = { ...original, bound: Math.min(original.bound, bruteForceOptimum(original)) };
      const all = explanations(network);
      const sets = new Set(
        all.filter(({ status }) => status === 'explained').map(({ functions }) => functions),
      );
      for (const functions of sets) expect(hasSolution(network, functions)).toBe(false);

      const { functions, minimal } = all.at(-1);
      expect(minimal).toBe(true);
      expect(all.slice(0, -1).some((earlier) => earlier.minimal)).toBe(false);
      for (const dropped of functions) {
        expect(
          hasSolution(
            network,
            functions.filter((index) => index !== dropped),
          ),
        ).toBe(true);
      }
      largest = Math.max(largest, functions.length);
    }),
    { seed: 6, numRuns: 250 },
  );
  expect(largest).toBeGreaterThan(8);
});

it('shows a solution where there is one', () => {
  const solvable = randomNetworks().filter((network) => bruteForceOptimum(network) < Infinity);
  for (const network of fc.sample(solvable, { seed: 1, numRuns: 20 })) {
    expect(explanations(network).at(-1).status).toBe('solvable');
  }
});
