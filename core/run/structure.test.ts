import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grid, networkOfScopes } from '../bench/graphs';
import { decompose } from '../graph/decompose';
import { bruteForceOptimum } from '../testing/brute-force';
import { randomShapes } from '../testing/random-graphs';
import { randomNetworks } from '../testing/random-networks';
import { randomMethods } from '../testing/random-options';
import { parseFlags } from './flags';
import { solve } from './solve';
import { chooseStrategy } from './strategy';
import { exactStructure, planStructure } from './structure';

const SCALE = Number(process.env.MINPLUS_TEST_SCALE ?? 1);
const flags = (text) => parseFlags(text.split(' '));

test.each([0, 1, 2, 3])(
  '-B=%i finds the optimum that brute force does',
  (decompositionMethod) => {
    const networks = randomNetworks({
      maxVariables: 11,
      maxDomain: 3,
      maxArity: 3,
      maxAssignments: 1500,
    });
    fc.assert(
      fc.property(networks, randomMethods, randomShapes, (network, method, shape) => {
        const optimum = bruteForceOptimum(network);
        const events = [...solve(network, { ...method, ...shape, decompositionMethod })];
        expect(events.filter(({ progress }) => progress.bound > optimum)).toEqual([]);
        expect(events.at(-1).progress.best ?? Infinity).toBe(optimum);
        expect(events.at(-1).status).toBe(optimum === Infinity ? 'infeasible' : 'optimal');
      }),
      { numRuns: 120 * SCALE, seed: decompositionMethod },
    );
  },
  5000 * SCALE,
);

test('-O alone orders the variables, and builds no tree', () => {
  const network = networkOfScopes(3, [
    [2, 1],
    [1, 0],
  ]);
  expect(chooseStrategy(network, flags('-O=-9'))).toMatchObject({ order: [2, 1, 0], tree: null });
});

test('-B solves along the tree that the same options show', () => {
  const options = flags('-B=2 -r=3 -root=3');
  const { decomposition } = decompose(grid(25), options);
  expect(chooseStrategy(grid(25), options).tree).toEqual({ decomposition, russianDolls: true });
});

test('a flag that shapes the tree earns a warning without -B', () => {
  expect(planStructure(grid(4), flags('-O=-3 -r=2')).warnings).toEqual([
    '-r has no effect without -B=1, -B=2 or -B=3.',
  ]);
  expect(planStructure(grid(4), flags('-B=1 -r=2')).warnings).toEqual([]);
});

test('a ready tree is followed as it is, unless it is that of another model', () => {
  const { decomposition } = decompose(grid(9), flags('-O=-2'));
  expect(exactStructure(grid(9), flags('-j=1'), decomposition).decomposition).toBe(decomposition);
  expect(() => exactStructure(grid(4), flags('-B=1'), decomposition)).toThrow('more variables');
  expect(() => exactStructure(grid(10), flags('-B=1'), decomposition)).toThrow('`x9`');
});
