import type { Network } from '../../model/network';
import { flatten, type Search } from '../events';
import type { SearchRequest } from '../settings';
import type { ClusterTree } from './cluster-tree';
import { Memory } from './memory';
import { searchWithDolls } from './russian-dolls';
import { searchSubtree } from './subtree';

export interface TreeSettings {
  readonly russianDolls: boolean;
  /** Roughly the most memory for recorded results. */
  readonly cacheBytes?: number;
}

const CACHE_BYTES = 2 ** 29;

/** A report on the clusters comes after this many slices, or more in a large tree. */
const SLICES_PER_REPORT = 20;

/** Searches along a tree decomposition, and reports on its clusters as it goes. */
export function* searchAlongTree(
  network: Network,
  tree: ClusterTree,
  settings: TreeSettings,
  request: SearchRequest,
): Search {
  const memory = new Memory(tree, request.settings.valueOrder, settings.cacheBytes ?? CACHE_BYTES);
  const search = settings.russianDolls
    ? searchWithDolls(network, tree, memory, request)
    : searchSubtree(network, tree, tree.nodes[0], memory, request);

  const period = SLICES_PER_REPORT + (tree.nodes.length >> 8);
  let slices = 0;
  for (const event of flatten(search)) {
    yield event;
    if (event.type === 'slice' && ++slices % period === 0) {
      yield { type: 'clusters', clusters: memory.snapshot() };
    }
  }
  memory.active = null;
  yield { type: 'clusters', clusters: memory.snapshot() };
}
