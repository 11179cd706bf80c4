/**
 * The best order of several: each heuristic in turn, then minimum fill-in with seeded tie-breaks.
 * The budget counts work, not time, so a model always gets the same order.
 */
import type { Network } from '../model/network';
import { Random } from '../model/random';
import { eliminationTree } from './elimination-tree';
import { APPROXIMATE_MINIMUM_DEGREE, FILE_ORDER, MINIMUM_FILL } from './orderings';
import { findOrder, type NamedOrder } from './orders';
import { minimumFill } from './orders/minimum-fill';
import type { Graph } from './primal-graph';

const OTHER_ORDERINGS = [-2, -1, -5, -4, -9, -8];
/** With this many entries in the bags of a good order, exact minimum fill-in would not get far. */
const HOPELESS_ENTRIES = 20_000_000;
const BUDGET = 40_000_000;
const MAX_TIE_BREAKS = 100;
/** What a vertex or an edge costs in any try, in the unit of the greedy orders' work. */
const WORK_PER_ITEM = 50;

interface Try {
  readonly found: NamedOrder;
  readonly width: number;
  /** In all bags together: the variables, the edges and the fill edges. */
  readonly entries: number;
}

export function narrowestOrder(network: Network, graph: Graph): NamedOrder {
  let work = 0;
  const tries: Try[] = [];
  const attempt = (found: NamedOrder): void => {
    const { bagSizes } = eliminationTree(graph, found.order);
    const width = bagSizes.reduce((most, size) => Math.max(most, size - 1), 0);
    tries.push({ found, width, entries: bagSizes.reduce((sum, size) => sum + size, 0) });
    work += found.work + WORK_PER_ITEM * (graph.size + graph.edgeCount);
  };

  // File order often follows a grid or a timeline that greed misses.
  attempt(findOrder(network, APPROXIMATE_MINIMUM_DEGREE, graph));
  attempt(findOrder(network, FILE_ORDER));
  // An order with no fill edges cannot be beaten.
  const perfect = tries.some(({ entries }) => entries === graph.size + graph.edgeCount);
  if (perfect || tries[0].entries > HOPELESS_ENTRIES) return bestOf(tries);

  const plain = findOrder(network, MINIMUM_FILL, graph);
  attempt(plain);
  for (const ordering of OTHER_ORDERINGS) {
    if (work < BUDGET) attempt(findOrder(network, ordering, graph));
  }
  for (let seed = 1; seed <= MAX_TIE_BREAKS && work < BUDGET; seed++) {
    const found = minimumFill(graph, new Random(seed).permutation(graph.size));
    attempt({ ...found, heuristic: `${plain.heuristic}, tie-break ${seed}` });
  }
  return bestOf(tries);
}

function bestOf(tries: Try[]): NamedOrder {
  return tries.sort((one, other) => one.width - other.width || one.entries - other.entries)[0]
    .found;
}
