import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grid, networkOfScopes } from '../bench/graphs';
import { flawsOf, inducedWidth } from '../testing/check-decomposition';
import { randomGraphs, randomShapes } from '../testing/random-graphs';
import { decompose } from './decompose';
import { DEFAULT_DECOMPOSITION_OPTIONS } from './decomposition-options';
import { eliminationTree } from './elimination-tree';
import { clustersOf } from './from-order';
import { metricsOf, properVariablesOf, separatorOf, sizeHistogram } from './metrics';
import { ORDERINGS } from './orders';
import { primalGraph } from './primal-graph';
import { withRoot } from './roots';
import { childrenOf } from './tree-decomposition';

const run = (network, options = {}, given = undefined) =>
  decompose(network, { ...DEFAULT_DECOMPOSITION_OPTIONS, ...options }, given);
const treeOf = (network, options, given = undefined) => run(network, options, given).decomposition;
const check = (numRuns, ...args) => fc.assert(fc.property(...args), { numRuns, seed: 3 });
const chain = (size) =>
  networkOfScopes(
    size,
    Array.from({ length: size - 1 }, (_, x) => [x, x + 1]),
  );

test('any options give a valid decomposition within their limits', () => {
  check(700, randomGraphs(16), randomShapes, fc.option(fc.nat()), (network, shape, pick) => {
    const count = treeOf(network, shape).clusters.length;
    const rootCluster = pick === null ? null : pick % count;
    const tree = treeOf(network, { ...shape, rootCluster });
    expect(flawsOf(network, tree)).toEqual([]);
    for (const id of tree.clusters.keys()) {
      const proper = properVariablesOf(tree, id).length;
      expect(proper).toBeLessThanOrEqual(shape.maxProperVariables ?? Infinity);
      // Splitting comes last, and overrides the other limits.
      if (shape.maxProperVariables !== null || id === tree.root) continue;
      expect(proper).toBeGreaterThanOrEqual(shape.minProperVariables ?? 1);
      expect(separatorOf(tree, id).length).toBeLessThanOrEqual(shape.maxSeparator ?? Infinity);
    }
  });
});

test.each(ORDERINGS)('$name gives maximal clusters, as wide as its order', ({ value }) => {
  check(40, randomGraphs(30), (network) => {
    const { decomposition, eliminationOrder } = run(network, { ordering: value });
    expect([...eliminationOrder].sort((x, y) => x - y)).toEqual([...network.variables.keys()]);
    expect(flawsOf(network, decomposition)).toEqual([]);
    expect(metricsOf(decomposition).width).toBe(inducedWidth(network, eliminationOrder));
    const bags = decomposition.clusters.map(({ variables }) => variables);
    const within = (bag) => bags.filter((other) => bag.every((x) => other.includes(x)));
    expect(bags.filter((bag) => within(bag).length > 1)).toEqual([]);
  });
});

test('with no order named, none is narrower, and the result is repeatable', () => {
  check(15, randomGraphs(30), (network) => {
    const widths = ORDERINGS.map(
      ({ value }) => metricsOf(treeOf(network, { ordering: value })).width,
    );
    expect(metricsOf(treeOf(network, {})).width).toBeLessThanOrEqual(Math.min(...widths));
    expect(run(network)).toEqual(run(network));
  });
});

test('the root heuristics pick the best of all roots', () => {
  const network = grid(30);
  const tree = treeOf(network, { ordering: -3 });
  const measure = (rooted) => {
    const size = rooted.clusters[rooted.root].variables.length;
    const { height } = metricsOf(rooted);
    return [size, size / (height - size), -size / (height - size), -height];
  };
  const all = tree.clusters.map((_, id) => measure(withRoot(tree, id)));
  for (const rootHeuristic of [0, 1, 2, 3]) {
    const best = Math.max(...all.map((merits) => merits[rootHeuristic]));
    expect(measure(treeOf(network, { ordering: -3, rootHeuristic }))[rootHeuristic]).toBe(best);
  }
  const lowest = treeOf(network, { ordering: -3, rootHeuristic: 2, minimiseHeight: true });
  expect(measure(lowest)[3]).toBe(Math.max(...all.map((merits) => merits[3])));
});

test('-R moves the root and keeps the ids', () => {
  const contents = ({ clusters }) => clusters.map(({ variables }) => variables);
  const before = treeOf(grid(16), { maxSeparator: 3 });
  const after = treeOf(grid(16), { maxSeparator: 3, rootCluster: 2 });
  expect(after.root).toBe(2);
  expect(contents(after)).toEqual(contents(before));
  expect(() => run(chain(3), { rootCluster: 2 })).toThrow('numbered 0 to 1');
});

test('-E merges leaves that are small, or mostly separator', () => {
  const network = networkOfScopes(9, [
    [0, 1, 2, 3, 4],
    [0, 5],
    [1, 2, 3, 6],
    [4, 7, 8],
  ]);
  const root = (options) => {
    const tree = treeOf(network, options);
    return tree.clusters[tree.root].variables.slice(5);
  };
  expect(root({ leafMerging: 1, eliminationDegree: 1 })).toEqual([5]);
  expect(root({ leafMerging: 0.7, eliminationDegree: null })).toEqual([6]);
});

test('-B=3 -j=1 gives a doll for each variable, in file order', () => {
  check(50, randomGraphs(12), (network) => {
    const tree = treeOf(network, { decompositionMethod: 3, maxProperVariables: 1 });
    for (const x of network.variables.keys()) {
      expect([tree.clusters[x].parent, properVariablesOf(tree, x)]).toEqual([
        x ? x - 1 : null,
        [x],
      ]);
    }
  });
});

test('a given tree is kept as it is, but becomes a path for -B=3', () => {
  const network = grid(25);
  const decomposition = treeOf(network, { ordering: -2, rootCluster: 5 });
  expect(treeOf(network, {}, { decomposition })).toEqual(decomposition);
  const path = treeOf(network, { decompositionMethod: 3 }, { decomposition });
  expect(flawsOf(network, path)).toEqual([]);
  expect(childrenOf(path).filter(({ length }) => length > 1)).toEqual([]);
});

test('past the memory limit, clusters are merged until they fit', () => {
  const network = grid(49);
  const graph = primalGraph(network);
  const { eliminationOrder: order } = run(network, { ordering: -3 });
  const { decomposition, coarsened } = clustersOf(graph, order, eliminationTree(graph, order), 100);
  expect(flawsOf(network, decomposition)).toEqual([]);
  expect(coarsened).toBe(true);
  expect(
    decomposition.clusters.flatMap((_, id) => separatorOf(decomposition, id)).length,
  ).toBeLessThanOrEqual(100);
});

test('a deep tree overflows no stack', () => {
  const tree = treeOf(chain(20_000), { ordering: -7, rootCluster: 0, maxProperVariables: 2 });
  expect(metricsOf(tree)).toEqual({
    width: 1,
    height: 20_000,
    largestSeparator: 1,
    clusterCount: 19_999,
  });
  expect(sizeHistogram(tree)).toEqual([0, 0, 19_999]);
});

test('a function of huge arity is refused', () => {
  const network = networkOfScopes(10_000, [[...Array(10_000).keys()]]);
  expect(() => run(network)).toThrow(/too dense.*arity up to 10000/);
});
