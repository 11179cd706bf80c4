/**
 * Places the nodes of a connected graph so that distances on the page match those in the graph:
 * stress minimised by stochastic gradient descent (Zheng, Pawar and Goodman). Time and memory are
 * quadratic in the nodes.
 */
import type { Random } from '../../../core/model/random';
import type { Disc } from './geometry';

export type Neighbours = readonly (readonly number[])[];

const ROUNDS = 30;
/** The share of its error that the closest pair corrects in the last round. */
const LAST_STEP = 0.1;

export function minimiseStress(
  discs: readonly Disc[],
  neighbours: Neighbours,
  random: Random,
): void {
  const { ends, distances } = shuffledPairs(neighbours, edgeLengths(discs, neighbours), random);
  const longest = distances.reduce((most, distance) => Math.max(most, distance), 1);
  const shortest = distances.reduce((least, distance) => Math.min(least, distance), longest);
  const xs = Float64Array.from(discs, () => random.fraction() * longest);
  const ys = Float64Array.from(discs, () => random.fraction() * longest);
  const decay = ((LAST_STEP * shortest ** 2) / longest ** 2) ** (1 / (ROUNDS - 1));

  for (let round = 0; round < ROUNDS; round++) {
    const step = longest ** 2 * decay ** round;
    for (let pair = 0; pair < distances.length; pair++) {
      const from = ends[2 * pair];
      const to = ends[2 * pair + 1];
      const wanted = distances[pair];
      const dx = xs[from] - xs[to];
      const dy = ys[from] - ys[to];
      const actual = Math.sqrt(dx * dx + dy * dy) || 1;
      const move = (Math.min(1, step / (wanted * wanted)) * (actual - wanted)) / (2 * actual);
      xs[from] -= move * dx;
      ys[from] -= move * dy;
      xs[to] += move * dx;
      ys[to] += move * dy;
    }
  }
  discs.forEach((disc, node) => Object.assign(disc, { x: xs[node], y: ys[node] }));
}

/**
 * With equal lengths, dense parts collapse into one ball. So an edge grows with the neighbours that
 * its ends share, to make room for their clique, and faster with those that each has to itself, to
 * draw cliques apart.
 */
function edgeLengths(discs: readonly Disc[], neighbours: Neighbours): number[][] {
  return neighbours.map((around, node) => {
    const isAround = new Set(around);
    return around.map((other) => {
      const shared = neighbours[other].filter((each) => isAround.has(each)).length;
      const own = [around.length - shared - 1, neighbours[other].length - shared - 1];
      const room = 2.2 + 0.75 * shared + (own[0] + own[1]) / 10 + Math.min(...own) ** 2 / 7;
      return (discs[node].radius + discs[other].radius) * Math.sqrt(room);
    });
  });
}

function shuffledPairs(
  neighbours: Neighbours,
  lengths: readonly number[][],
  random: Random,
): { ends: Uint16Array; distances: Float32Array } {
  const count = (neighbours.length * (neighbours.length - 1)) / 2;
  const places = random.permutation(count);
  const ends = new Uint16Array(2 * count);
  const distances = new Float32Array(count);
  let pair = 0;
  for (let from = 1; from < neighbours.length; from++) {
    const reach = distancesFrom(from, neighbours, lengths);
    for (let to = 0; to < from; to++) {
      const place = places[pair++];
      ends[2 * place] = from;
      ends[2 * place + 1] = to;
      distances[place] = reach[to];
    }
  }
  return { ends, distances };
}

/** Bellman-Ford with a queue, which visits a node about once when lengths are this even. */
function distancesFrom(
  source: number,
  neighbours: Neighbours,
  lengths: readonly number[][],
): Float64Array {
  const reach = new Float64Array(neighbours.length).fill(Infinity);
  const queued = new Uint8Array(neighbours.length);
  const queue = [source];
  reach[source] = 0;
  for (const node of queue) {
    queued[node] = 0;
    for (let edge = 0; edge < neighbours[node].length; edge++) {
      const other = neighbours[node][edge];
      const distance = reach[node] + lengths[node][edge];
      if (distance >= reach[other]) continue;
      reach[other] = distance;
      if (!queued[other]) queue.push(other);
      queued[other] = 1;
    }
  }
  return reach;
}
