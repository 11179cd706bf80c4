/**
 * The best order of several: each heuristic in turn, then minimum fill-in with seeded tie-breaks.
 * The budget counts work, not time, so a model always gets the same order.
 */
import type { Network } from '../model/network';
import { Random } from '../model/random';
import { eliminationTree } from './elimination-tree';
import { MINIMUM_FILL } from './orderings';
import { findOrder, type NamedOrder } from './orders';
import { minimumFill } from './orders/minimum-fill';
import type { Graph } from './primal-graph';

/** These are always tried. File order often follows a grid or a timeline that greed misses. */
const ESSENTIAL = [MINIMUM_FILL, -6, -7];
const OPTIONAL = [-2, -1, -5, -4, -9, -8];
const BUDGET = 40_000_000;
const MAX_TIE_BREAKS = 100;
/** What a vertex or an edge costs in any try, in the unit of the greedy orders' work. */
const WORK_PER_ITEM = 50;

export function narrowestOrder(network: Network, graph: Graph): NamedOrder {
  let work = 0;
  const tries: { found: NamedOrder; width: number; entries: number }[] = [];
  const attempt = (found: NamedOrder): void => {
    const { bagSizes } = eliminationTree(graph, found.order);
    const width = bagSizes.reduce((most, size) => Math.max(most, size - 1), 0);
    tries.push({ found, width, entries: bagSizes.reduce((sum, size) => sum + size, 0) });
    work += found.work + WORK_PER_ITEM * (graph.size + graph.edgeCount);
  };

  for (const ordering of ESSENTIAL) attempt(findOrder(network, ordering, graph));
  for (const ordering of OPTIONAL) if (work < BUDGET) attempt(findOrder(network, ordering, graph));
  // An order with no fill edges cannot be beaten.
  const perfect = tries[0].entries === graph.size + graph.edgeCount;
  for (let seed = 1; seed <= MAX_TIE_BREAKS && work < BUDGET && !perfect; seed++) {
    const found = minimumFill(graph, new Random(seed).permutation(graph.size));
    attempt({ ...found, heuristic: `${tries[0].found.heuristic}, tie-break ${seed}` });
  }
  return tries.sort((one, other) => one.width - other.width || one.entries - other.entries)[0]
    .found;
}
