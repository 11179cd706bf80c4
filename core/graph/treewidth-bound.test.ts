import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grid, partialKTree } from '../bench/graphs';
import { exactTreewidth } from '../testing/check-decomposition';
import { randomGraphs } from '../testing/random-graphs';
import { treewidthLowerBound } from './treewidth-bound';

test('the bound never exceeds the treewidth, and on small graphs is close to it', () => {
  fc.assert(
    fc.property(randomGraphs(9), (network) => {
      expect([0, 1]).toContain(exactTreewidth(network) - treewidthLowerBound(network));
    }),
    { numRuns: 150, seed: 3 },
  );
});

test('it is exact on a k-tree, and sees past the degrees of a grid', () => {
  expect(treewidthLowerBound(partialKTree(100, 7, 1))).toBe(7);
  expect(treewidthLowerBound(grid(100))).toBeGreaterThanOrEqual(4);
});
