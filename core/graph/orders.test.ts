import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grid, networkOfScopes, partialKTree } from '../bench/graphs';
import { NaiveGraph } from '../testing/check-decomposition';
import { randomGraphs } from '../testing/random-graphs';
import { eliminationSteps } from './fill';
import { eliminationOrder } from './orders';
import { minimumFill } from './orders/minimum-fill';
import { primalGraph } from './primal-graph';
import { functionTightness } from './tightness';

const forGraphs = (check) =>
  fc.assert(fc.property(randomGraphs(25), check), { numRuns: 80, seed: 3 });
const fillCount = (network, order) =>
  [...eliminationSteps(network, order)].reduce((sum, step) => sum + step.fillEdges.length, 0);

function naiveGreedy(network, score) {
  const graph = new NaiveGraph(network);
  return network.variables.map(() => {
    const scores = [...graph.neighbours.keys()].map((x) => [score(graph, x), x]);
    const [[, best]] = scores.sort(([one], [other]) => one - other);
    graph.eliminate(best);
    return best;
  });
}

test('minimum fill-in and minimum degree follow their definitions', () => {
  forGraphs((network) => {
    expect(eliminationOrder(network, -3)).toEqual(
      naiveGreedy(network, (graph, x) => graph.fill(x).length),
    );
    expect(eliminationOrder(network, -2)).toEqual(
      naiveGreedy(network, (graph, x) => graph.around(x).length),
    );
  });
});

test('out of budget, minimum fill-in keeps what it has and still orders everything', () => {
  const graph = primalGraph(grid(100));
  const exact = minimumFill(graph);
  const { order, approximated } = minimumFill(graph, undefined, exact.work / 2);
  expect(approximated).toBeGreaterThan(0);
  expect(order.slice(0, -approximated)).toEqual(exact.order.slice(0, -approximated));
  expect([...order].sort()).toEqual([...exact.order].sort());
});

test('maximum cardinality adds no edge to a chordal graph', () => {
  const network = partialKTree(60, 4, 1);
  expect(fillCount(network, eliminationOrder(network, -1))).toBe(0);
});

test('approximate minimum degree fills about as little as the exact one', () => {
  for (const network of [grid(900), partialKTree(500, 8, 0.5)]) {
    const [approximate, exact] = [-6, -2].map((o) =>
      fillCount(network, eliminationOrder(network, o)),
    );
    expect(approximate).toBeLessThan(1.15 * exact);
  }
});

test('reverse Cuthill-McKee walks a shuffled path from end to end', () => {
  const network = networkOfScopes(5, [
    [3, 0],
    [0, 4],
    [4, 1],
    [1, 2],
  ]);
  expect(['3,0,4,1,2', '2,1,4,0,3']).toContain(eliminationOrder(network, -5).join());
});

test('the spanning tree leaves out the loosest function of a cycle', () => {
  const forbidding = (scope, count) => ({
    scope,
    table: { kind: 'dense', costs: new Float64Array(4).fill(Infinity, 0, count) },
  });
  const functions = [forbidding([0, 1], 1), forbidding([1, 2], 2), forbidding([0, 2], 3)];
  const network = { ...networkOfScopes(3, []), functions };
  expect([...functionTightness(network)]).toEqual([0.25, 0.5, 0.75]);
  expect(eliminationOrder(network, -4)).toEqual([1, 2, 0]);
});

test('file, name and topological orders eliminate their last variable first', () => {
  const variables = ['b', 'c', 'a'].map((name) => ({ name, size: 2 }));
  const network = {
    ...networkOfScopes(3, [
      [1, 2, 0],
      [1, 2],
    ]),
    variables,
  };
  expect([-7, -8, -9].map((ordering) => eliminationOrder(network, ordering))).toEqual([
    [2, 1, 0],
    [1, 0, 2],
    [0, 2, 1],
  ]);
});

test('each step lists the edges that its elimination adds', () => {
  forGraphs((network) => {
    const order = eliminationOrder(network, -7);
    const graph = new NaiveGraph(network);
    expect([...eliminationSteps(network, order)]).toEqual(
      order.map((variable) => ({
        variable,
        fillEdges: graph.fill(variable),
        neighbours: graph.eliminate(variable),
      })),
    );
  });
});
