/**
 * Bucket elimination (Dechter) of the variables that have few neighbours. Each is replaced, with its
 * functions, by one table of its best cost for every tuple of those neighbours.
 */
import type { Network } from '../model/network';
import { denseCosts } from '../model/reshape';
import { denseIndex, tupleCount } from '../model/table';
import { addCosts, alignment } from './dense-algebra';
import { Draft } from './draft';
import { unchanged, type Reformulation } from './reformulation';

export interface BucketLimits {
  readonly maxNeighbours: number;
  /** Whether the network may gain a function of these variables. */
  readonly allows: (scope: readonly number[]) => boolean;
}

/** The most tuples in a bucket, by number of neighbours. */
const MAX_TUPLES = [2 ** 20, 2 ** 20, 2 ** 18, 2 ** 10];

interface Bucket {
  readonly variable: number;
  readonly neighbours: readonly number[];
  /** The variable's best value for each tuple of the neighbours. */
  readonly best: Int32Array;
}

export function eliminateBuckets(network: Network, limits: BucketLimits): Reformulation {
  const draft = new Draft(network);
  const buckets: Bucket[] = [];
  // Iterating a set also visits what is added meanwhile.
  const candidates = new Set(network.variables.keys());
  for (const variable of candidates) {
    candidates.delete(variable);
    const neighbours = fewNeighbours(
      draft,
      variable,
      Math.min(limits.maxNeighbours, MAX_TUPLES.length - 1),
    );
    if (neighbours === null || !limits.allows(neighbours)) continue;
    if (tupleCount(draft.sizesOf([...neighbours, variable])) > MAX_TUPLES[neighbours.length])
      continue;
    buckets.push(eliminate(draft, variable, neighbours));
    for (const neighbour of neighbours) candidates.add(neighbour);
  }

  const { sizes } = draft;
  const sources = Int32Array.from(draft.functions.values());
  buckets.reverse();
  return {
    ...unchanged(draft.toNetwork()),
    sourceOf: (index) => sources[index],
    restore: (values) => {
      for (const { variable, neighbours, best } of buckets) {
        const tuple = neighbours.map((neighbour) => values[neighbour]);
        values[variable] =
          best[
            denseIndex(
              neighbours.map((neighbour) => sizes[neighbour]),
              tuple,
              0,
            )
          ];
      }
    },
  };
}

/** Null if there are more than `most`, or if the variable is in no function. */
function fewNeighbours(draft: Draft, variable: number, most: number): number[] | null {
  const reached = new Set<number>();
  for (const { scope } of draft.functionsOf(variable)) {
    for (const other of scope) reached.add(other);
    if (reached.size > most + 1) return null;
  }
  return reached.delete(variable) ? [...reached] : null;
}

function eliminate(draft: Draft, variable: number, neighbours: readonly number[]): Bucket {
  const scope = [...neighbours, variable];
  const sums = new Float64Array(tupleCount(draft.sizesOf(scope)));
  let source = Infinity;
  for (const member of [...draft.functionsOf(variable)]) {
    const costs = denseCosts(member.table, draft.sizesOf(member.scope));
    addCosts(sums, costs, alignment(scope, member.scope, draft.sizes), draft.top);
    source = Math.min(source, draft.remove(member));
  }

  const size = draft.sizes[variable];
  const costs = new Float64Array(sums.length / size).fill(Infinity);
  const best = new Int32Array(costs.length);
  for (let tuple = 0; tuple < costs.length; tuple++) {
    for (let value = 0; value < size; value++) {
      if (sums[tuple * size + value] >= costs[tuple]) continue;
      costs[tuple] = sums[tuple * size + value];
      best[tuple] = value;
    }
  }
  draft.add({ scope: neighbours, table: { kind: 'dense', costs } }, source);
  return { variable, neighbours, best };
}
