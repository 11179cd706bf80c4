import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flawsOf } from '../testing/check-decomposition';
import { randomGraphs, randomShapes } from '../testing/random-graphs';
import { decompose } from './decompose';
import { findFaults } from './validate';

test('after a variable is added to a cluster or taken from it, validation agrees with the definition', () => {
  const graphs = randomGraphs(12).filter(({ variables }) => variables.length > 0);
  const codes = new Set();
  fc.assert(
    fc.property(graphs, randomShapes, fc.nat(), fc.nat(), (network, shape, where, which) => {
      const { clusters, root } = decompose(network, { ...shape, ordering: -2 }).decomposition;
      const x = which % network.variables.length;
      const toggle = (variables) =>
        [...network.variables.keys()].filter((y) => variables.includes(y) !== (y === x));
      const changed = clusters.map((cluster, id) =>
        id === where % clusters.length
          ? { ...cluster, variables: toggle(cluster.variables) }
          : cluster,
      );
      const faults = findFaults(network, { clusters: changed, root });
      expect(faults.length > 0).toBe(flawsOf(network, { clusters: changed, root }).length > 0);
      for (const { code } of faults) codes.add(code);
    }),
    { numRuns: 400, seed: 3 },
  );
  expect(codes.size).toBe(3);
});
