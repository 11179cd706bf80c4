import { expect, test } from 'vitest';
import { domainSizes, type Network } from '../../../core/model/network';
import { advanceTuple, tupleCost, type Table } from '../../../core/model/table';
import { INTEGER_UNITS } from '../../../core/model/units';
import { randomNetwork } from '../../../core/testing/random-networks';
import { markForbidden } from '../../analysis/mark-forbidden';
import { clusterReport } from './cluster-report';
import { firstBy } from './extreme-tuples';
import { functionReport } from './function-report';
import { modelReport } from './model-report';
import { variableReport } from './variable-report';

const NETWORKS = Array.from({ length: 60 }, (_, seed) => randomNetwork(seed));
const FUNCTIONS = NETWORKS.flatMap((network) =>
  network.functions.map((each, index) => ({ network, index, ...each })),
);

function costOf(network: Network, index: number, tuple: readonly number[]) {
  const { scope, table } = network.functions[index];
  return tupleCost(table, domainSizes(network.variables, scope), tuple);
}

function allCosts(network: Network, index: number) {
  const sizes = domainSizes(network.variables, network.functions[index].scope);
  const tuple = new Int32Array(sizes.length);
  const costs = [];
  do costs.push(costOf(network, index, [...tuple]));
  while (advanceTuple(tuple, sizes));
  return costs;
}

function networkOf(sizes: number[], functions: [number[], Table][]): Network {
  return {
    name: 'm',
    variables: sizes.map((size, index) => ({ name: `x${index}`, size })),
    functions: functions.map(([scope, table]) => ({ scope, table })),
    bound: 100,
    units: INTEGER_UNITS,
  };
}

const dense = (...costs: number[]): Table => ({ kind: 'dense', costs: Float64Array.from(costs) });
const sparse = (defaultCost: number, tuples: number[], costs: number[]): Table => ({
  kind: 'sparse',
  defaultCost,
  tuples: Int32Array.from(tuples),
  costs: Float64Array.from(costs),
});

const SMALL = networkOf(
  [2, 2, 2],
  [
    [[0], dense(1, 2)],
    [[0], dense(10, Infinity)],
    [[0, 1], dense(0, Infinity, 0, 0)],
    [[2, 0], dense(-30, 5, Infinity, 7)],
    [[], dense(4)],
  ],
);

test('a function’s figures and extreme tuples agree with going through all its tuples', () => {
  expect(new Set(FUNCTIONS.map(({ table }) => table.kind)).size).toBe(2);
  for (const { network, index } of FUNCTIONS) {
    const costs = allCosts(network, index);
    const allowed = costs.filter((cost) => cost < Infinity);
    const [least, greatest] = [Math.min(...allowed), Math.max(...allowed)];
    const { tuples, forbidden, span, cheapest, dearest } = functionReport(
      network,
      index,
      null,
      null,
    );
    expect([tuples, forbidden]).toEqual([costs.length, costs.length - allowed.length]);
    expect(span).toEqual(allowed.length > 0 ? { least, greatest } : null);
    expect(cheapest[0].cost).toBe(least);
    expect(dearest[0].cost).toBe(allowed.length > 0 ? greatest : Infinity);
    const listed = [...cheapest, ...dearest].filter(({ tuple }) => tuple);
    expect(listed.map(({ cost }) => cost)).toEqual(
      listed.map(({ tuple }) => costOf(network, index, tuple ?? [])),
    );
  }
});

test('a slice through the last values is the end of the full table', () => {
  const drawn = FUNCTIONS.filter(({ scope }) => scope.length >= 2 && scope.length <= 5);
  expect(drawn.some(({ scope }) => scope.length > 2)).toBe(true);
  for (const { network, index, scope } of drawn) {
    const sizes = domainSizes(network.variables, scope);
    const { slice } = functionReport(
      network,
      index,
      null,
      sizes.map((size) => size - 1),
    );
    expect(Array.from(slice?.costs ?? [])).toEqual(
      allCosts(network, index).slice(-sizes[sizes.length - 1] * sizes[sizes.length - 2]),
    );
  }
});

test('the first few by rank are those of a full sort', () => {
  const ranks = Array.from({ length: 500 }, (_, at) => (at % 7 === 0 ? Infinity : (at * 37) % 41));
  const sorted = [...ranks.keys()].sort((first, second) => ranks[first] - ranks[second] || 0);
  for (const limit of [1, 20, 450, 600]) {
    expect(firstBy((at) => ranks[at], ranks.length, limit)).toEqual(sorted.slice(0, limit));
  }
});

test('a function is hard if it only forbids, and soft if it never does', () => {
  const hardness = [0, 2, 3].map((index) => functionReport(SMALL, index, null, null).hardness);
  expect(hardness).toEqual(['soft', 'hard', 'mixed']);
});

test('a cost at the bound is forbidden, unless a negative cost can make up for it', () => {
  const network = networkOf(
    [3],
    [
      [[0], dense(0, 100, 105)],
      [[0], sparse(100, [1], [-5])],
    ],
  );
  expect(markForbidden(network).functions.map(({ table }) => table)).toEqual([
    dense(0, 100, Infinity),
    sparse(Infinity, [1], [-5]),
  ]);
});

test('a variable sums its unary functions, and lists each neighbour once', () => {
  const { unary, neighbours, functions } = variableReport(SMALL, 0, null);
  expect(unary.rows.map(({ cost }) => cost)).toEqual([11, Infinity]);
  expect([...neighbours.indices]).toEqual([1, 2]);
  expect([...functions.indices]).toEqual([0, 1, 2, 3]);
});

test('a billion values give only the listed ones, the chosen one and a row for the rest', () => {
  const network = networkOf(
    [1e9, 1e9],
    [
      [[0], sparse(3, [7, 999_999_999], [0, 9])],
      [[0, 1], sparse(Infinity, [5, 6], [2])],
    ],
  );
  expect(variableReport(network, 0, [5, 6]).unary.rows).toEqual([
    { label: '5', value: 5, cost: 3 },
    { label: '7', value: 7, cost: 0 },
    { label: '999999999', value: 999_999_999, cost: 9 },
    { label: 'any other', value: null, cost: 3 },
  ]);
  const { slice, cheapest, chosen } = functionReport(network, 1, [5, 6], null);
  expect(slice).toBeNull();
  expect(cheapest.map(({ label }) => label)).toEqual(['5, 6', 'any unlisted tuple']);
  expect(chosen?.cost).toBe(2);
});

test('a long unary table keeps its cheapest values and the chosen one, and counts the others', () => {
  const network = networkOf([1500], [[[0], dense(...Array(1500).keys())]]);
  const { rows, omitted } = variableReport(network, 0, [1400]).unary;
  expect(rows.map(({ value }) => value)).toEqual([...Array(999).keys(), 1400]);
  expect(omitted).toBe(500);
});

test('the breakdown puts the largest part of the total first, whatever its sign', () => {
  const { breakdown, groups } = modelReport(SMALL, [0, 0, 0]);
  expect(breakdown?.indices).toEqual(Int32Array.of(3, 1, 4, 0, 2));
  expect(breakdown?.costs).toEqual(Float64Array.of(-30, 10, 4, 1, 0));
  expect(groups).toEqual([
    { label: 'Constant', count: 1, hard: 0, cost: 4 },
    { label: 'Unary', count: 2, hard: 1, cost: 11 },
    { label: 'Binary', count: 2, hard: 1, cost: -30 },
  ]);
});

test('a cluster’s proper variables are those outside its separator', () => {
  const cluster = {
    kind: 'cluster',
    index: 1,
    variables: [0, 2],
    separator: [0],
    functions: [0, 3],
  } as const;
  const { proper, cost } = clusterReport(SMALL, cluster, [0, 0, 0]);
  expect([...proper.indices]).toEqual([2]);
  expect(cost).toBe(-29);
});
