import type { Focus } from '../../engine/focus';
import { load } from '../../engine/load';
import type { Network } from '../../model/network';
import { SearchContext } from '../context';
import type { Search } from '../events';
import { describeRoot, propagateRoot } from '../root';
import type { SearchRequest } from '../settings';
import { ClusterSearch } from './cluster-search';
import type { ClusterNode, ClusterTree } from './cluster-tree';
import type { Memory } from './memory';
import { TopSearch } from './top-search';

/** Solves, on an engine of its own, a network that lies wholly in the subtree of `top`. */
export function* searchSubtree(
  network: Network,
  { nodes, homes }: ClusterTree,
  top: ClusterNode,
  memory: Memory,
  request: SearchRequest,
): Search {
  const { settings, tally } = request;
  // Costs then flow up the tree, into the bounds of the clusters that are searched first.
  const order = [...request.order].sort((first, second) => homes[first] - homes[second]);
  const propagation = load(
    network,
    settings.engine,
    { order, homes, clusterCount: nodes.length },
    tally,
  );
  const context = new SearchContext(propagation, request, memory.valueOrder);
  const { engine } = context;
  yield* propagateRoot(context, top.id);
  if (engine.failed) return;
  yield describeRoot(engine);

  const members = order.map((index) => engine.variables[index]);
  const starts = [0];
  for (const { proper, index } of nodes) starts.push(starts[index] + proper.length);
  const focusOn = ({ index, end }: ClusterNode): Focus => ({
    cluster: index,
    members,
    start: starts[index],
    end: starts[end],
  });

  const topSearch = new TopSearch(context, memory, top, focusOn(top));
  const searches: ClusterSearch[] = [topSearch];
  for (const search of searches) {
    search.children = search.node.children.map(
      (child) => new ClusterSearch(context, memory, child, focusOn(child)),
    );
    for (const child of search.children) searches.push(child);
  }
  yield* topSearch.solve();
}
