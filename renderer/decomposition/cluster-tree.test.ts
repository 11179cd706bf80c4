import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decompose } from '../../core/graph/decompose';
import { homeClusters } from '../../core/graph/metrics';
import { DEFAULT_OPTIONS } from '../../core/run/options';
import { randomNetworks } from '../../core/testing/random-networks';
import {
  clusterOfScope,
  clustersHolding,
  packTree,
  properVariablesOf,
  separatorOf,
  unpackTree,
} from './cluster-tree';
import { sizeBins } from './histogram';

function forRandomTrees(check) {
  fc.assert(
    fc.property(randomNetworks({ maxVariables: 14 }), (network) => {
      const { decomposition } = decompose(network, { ...DEFAULT_OPTIONS, ordering: -2 });
      check(packTree(decomposition), decomposition, network);
    }),
    { seed: 1, numRuns: 60 },
  );
}

test('a packed tree unpacks to the decomposition that it was', () =>
  forRandomTrees((tree, decomposition) => expect(unpackTree(tree)).toEqual(decomposition)));

test('a separator is what a cluster shares with its parent, and the rest is proper', () =>
  forRandomTrees((tree, { clusters }) =>
    clusters.forEach(({ parent, variables }, id) => {
      const above = clusters[parent]?.variables ?? [];
      expect([...separatorOf(tree, id)]).toEqual(variables.filter((each) => above.includes(each)));
      expect([...properVariablesOf(tree, id)]).toEqual(
        variables.filter((each) => !above.includes(each)),
      );
    }),
  ));

test('finds every cluster that holds a variable', () =>
  forRandomTrees((tree, { clusters }, { variables }) => {
    for (const variable of variables.keys()) {
      const holders = [...clusters.keys()].filter((id) =>
        clusters[id].variables.includes(variable),
      );
      expect(clustersHolding(tree, variable)).toEqual(holders);
    }
  }));

test('a function belongs to the highest cluster that holds its scope', () =>
  forRandomTrees((tree, decomposition, { variables, functions }) => {
    const homes = homeClusters(decomposition, variables.length);
    for (const { scope } of functions) {
      const covers = (id) =>
        scope.every((each) => decomposition.clusters[id].variables.includes(each));
      expect(clusterOfScope(tree, homes, scope)).toBe(tree.preorder.find(covers));
    }
  }));

test('the histogram puts sizes together once there are too many', () => {
  const clusters = [5, 1, 2, 5].map((size, id) => ({
    parent: id === 0 ? null : 0,
    variables: Array.from({ length: size }, (_, index) => 10 * id + index),
  }));
  const tree = packTree({ clusters, root: 0 });
  expect(sizeBins(tree, 4, 5).map(({ count }) => count)).toEqual([1, 1, 0, 0, 2]);
  expect(sizeBins(tree, 4, 3)).toEqual([
    { from: 1, to: 2, count: 2 },
    { from: 3, to: 4, count: 0 },
    { from: 5, to: 5, count: 2 },
  ]);
});
