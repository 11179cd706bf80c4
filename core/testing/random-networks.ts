import fc from 'fast-check';
import type { CostFunction, Network } from '../model/network';
import { Random } from '../model/random';
import { advanceTuple, tupleCount, type Table } from '../model/table';
import { TupleList } from '../model/tuple-list';
import { INTEGER_UNITS } from '../model/units';

export interface NetworkShape {
  readonly maxVariables: number;
  readonly maxDomain: number;
  readonly maxArity: number;
  /** Domains shrink until there are no more assignments than this. */
  readonly maxAssignments: number;
}

const SMALL: NetworkShape = { maxVariables: 10, maxDomain: 5, maxArity: 5, maxAssignments: 3000 };

/**
 * Networks that brute force can solve, with every kind of table: dense, sparse, shared, hard,
 * functional, with negative costs, and with costs close to the end of the exact range.
 */
export function randomNetworks(shape: Partial<NetworkShape> = {}): fc.Arbitrary<Network> {
  return fc.noShrink(fc.noBias(fc.integer())).map((seed) => randomNetwork(seed, shape));
}

export function randomNetwork(seed: number, overrides: Partial<NetworkShape> = {}): Network {
  const shape = { ...SMALL, ...overrides };
  const random = new Random(seed);
  const sizes = randomSizes(random, shape);
  const count = random.below(3 * sizes.length + 2);
  const spread = pick(random, [2, 3, 10, 1000, 2 ** 40, Math.floor(2 ** 52 / (count + 1))]);
  const lowest = random.below(4) === 0 ? -Math.floor(spread / 2) : 0;
  const hardness = pick(random, [0, 0, 0.05, 0.25]);
  const cost = (): number => {
    if (random.fraction() < hardness) return Infinity;
    return random.below(3) === 0 ? 0 : lowest + random.below(spread);
  };

  const functions: CostFunction[] = [];
  const tablesBySizes = new Map<string, Table>();
  const largestArity = Math.min(2 + random.below(shape.maxArity - 1), sizes.length);
  while (functions.length < count) {
    const arity = Math.min(pick(random, [2, random.below(largestArity + 1)]), sizes.length);
    const scope = [...random.permutation(sizes.length).subarray(0, arity)];
    const scopeSizes = scope.map((variable) => sizes[variable]);
    const shared = random.below(5) === 0 ? tablesBySizes.get(scopeSizes.join()) : undefined;
    const table = shared ?? randomTable(random, scopeSizes, cost);
    tablesBySizes.set(scopeSizes.join(), table);
    functions.push({ scope, table });
  }

  return {
    name: `random-${seed}`,
    variables: sizes.map((size, index) => ({ name: `x${index}`, size })),
    functions,
    bound: random.below(4) === 0 ? Math.floor((random.fraction() * spread * count) / 2) : Infinity,
    units: INTEGER_UNITS,
  };
}

function randomSizes(random: Random, shape: NetworkShape): number[] {
  const largest = 1 + random.below(shape.maxDomain);
  const sizes = Array.from({ length: 1 + random.below(shape.maxVariables) }, () =>
    random.below(12) === 0 ? 1 : Math.min(2 + random.below(largest), shape.maxDomain),
  );
  while (tupleCount(sizes) > shape.maxAssignments) sizes[sizes.indexOf(Math.max(...sizes))]--;
  return sizes;
}

function randomTable(random: Random, sizes: readonly number[], cost: () => number): Table {
  const list = new TupleList();
  const add = (tuple: Iterable<number>): void => {
    for (const value of tuple) list.addValue(value);
    list.addCost(cost());
  };

  if (sizes.length === 2 && random.below(10) === 0) {
    for (let value = 0; value < sizes[0]; value++) add([value, random.below(sizes[1])]);
    return list.toTable(sizes, Infinity);
  }
  const density = pick(random, [1, 1, 0.5, 0.2, 0.05, 3 / tupleCount(sizes)]);
  const tuple = new Int32Array(sizes.length);
  do {
    if (random.fraction() < density) add(tuple);
  } while (advanceTuple(tuple, sizes));
  return list.toTable(sizes, sizes.length > 3 && random.below(4) === 0 ? Infinity : cost());
}

function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random.below(items.length)];
}
