/** Gives each node of a diagram a place. The same job always gives the same places. */
import { Random } from '../../../core/model/random';
import { alignAxis, centreOf, type Disc, type Point } from './geometry';
import { freePlaceNear, separate } from './overlaps';
import { packInRows } from './packing';
import { minimiseStress, type Neighbours } from './stress';

export type LayoutMethod = 'stress' | 'force' | 'circle';

/** By the keys of nodes, which are made of names and so outlast edits. */
export type Places = ReadonlyMap<string, Point>;

export interface LayoutJob {
  readonly method: LayoutMethod;
  readonly nodes: readonly { readonly key: string; readonly radius: number }[];
  readonly edges: readonly { readonly source: number; readonly target: number }[];
  /** Kept, unless too many nodes are new. */
  readonly earlier: Places;
  /** The page's width over its height. */
  readonly aspect: number;
  readonly seed: number;
}

export interface Layout {
  readonly places: Places;
  /** Whether the earlier places were given up. */
  readonly isFresh: boolean;
}

const MAX_NEW_SHARE = 1 / 3;
const UPRIGHT_ASPECT = 0.8;

export async function layOut(job: LayoutJob): Promise<Layout> {
  const { nodes, edges, earlier, method } = job;
  const discs = nodes.map(({ key, radius }) => ({ x: 0, y: 0, radius, ...earlier.get(key) }));
  const neighbours = nodes.map((): number[] => []);
  for (const { source, target } of edges) {
    neighbours[source].push(target);
    neighbours[target].push(source);
  }
  const added = new Set([...nodes.keys()].filter((node) => !earlier.has(nodes[node].key)));
  const isFresh = added.size > (method === 'circle' ? 0 : nodes.length * MAX_NEW_SHARE);

  if (!isFresh) placeNearNeighbours(discs, neighbours, added);
  else if (method === 'circle') placeOnCircle(discs);
  else await placeByComponent(discs, neighbours, job);

  const places = new Map(isFresh ? [] : earlier);
  discs.forEach(({ x, y }, node) => places.set(nodes[node].key, { x, y }));
  return { places, isFresh };
}

function placeNearNeighbours(
  discs: readonly Disc[],
  neighbours: Neighbours,
  waiting: Set<number>,
): void {
  const placed = discs.filter((_, node) => !waiting.has(node));
  const anchorsOf = (node: number): Disc[] =>
    neighbours[node].filter((other) => !waiting.has(other)).map((other) => discs[other]);
  while (waiting.size > 0) {
    const candidates = [...waiting];
    const node = candidates.find((each) => anchorsOf(each).length > 0) ?? candidates[0];
    const anchors = anchorsOf(node);
    const lowest = placed.reduce((low, disc) => (disc.y > low.y ? disc : low));
    const wish = anchors.length > 0 ? centreOf(anchors) : lowest;
    Object.assign(discs[node], freePlaceNear(wish, discs[node].radius, placed));
    placed.push(discs[node]);
    waiting.delete(node);
  }
}

function placeOnCircle(discs: readonly Disc[]): void {
  const around = discs.reduce((sum, { radius }) => sum + 2 * radius, 0);
  const size = around / (2 * Math.PI) + 80;
  let travelled = 0;
  for (const disc of discs) {
    const angle = (2 * Math.PI * travelled) / around + (2 * Math.PI * disc.radius) / around;
    disc.x = size * Math.sin(angle);
    disc.y = -size * Math.cos(angle);
    travelled += 2 * disc.radius;
  }
}

async function placeByComponent(
  discs: readonly Disc[],
  neighbours: Neighbours,
  { method, aspect, seed }: LayoutJob,
): Promise<void> {
  const springs = method === 'force' ? await import('./force') : null;
  const parts = components(neighbours).map((members) => {
    const part = members.map((node) => discs[node]);
    const local = new Map(members.map((node, index) => [node, index]));
    const links = members.map((node) => neighbours[node].flatMap((each) => local.get(each) ?? []));
    minimiseStress(part, links, new Random(seed));
    if (part.length > 2) springs?.relaxSprings(part, links);
    alignAxis(part, aspect < UPRIGHT_ASPECT && 2 * part.length > discs.length);
    separate(part);
    return part;
  });
  packInRows(parts, aspect);
}

function components(neighbours: Neighbours): number[][] {
  const unseen = new Set(neighbours.keys());
  const found: number[][] = [];
  for (const start of unseen) {
    unseen.delete(start);
    const members = [start];
    for (const node of members) {
      for (const other of neighbours[node]) if (unseen.delete(other)) members.push(other);
    }
    found.push(members);
  }
  return found;
}
