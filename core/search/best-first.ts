/**
 * Hybrid best-first search (Allouche, de Givry, Katsirelos, Schiex and Zytnicki): short depth-first
 * dives, each from the open node of least bound. The dives find solutions while the frontier raises
 * the bound.
 */
import type { SearchContext } from './context';
import { applyDecision } from './decision';
import { dive } from './dive';
import type { Search } from './events';
import { Frontier } from './frontier';
import type { Subproblem } from './subproblem';

/** Runs until no solution below the upper bound is left. */
export function* bestFirstSearch(context: SearchContext, subproblem: Subproblem): Search {
  const frontier = new Frontier(context.request.root, subproblem.lowerBound());
  while (frontier.leastBound < subproblem.upperBound) {
    const news = subproblem.noteBound(frontier.leastBound);
    if (news) yield news;
    context.pace.startDive(frontier.size);
    yield* diveFromBestNode(context, subproblem, frontier);
  }
}

/** Leaves the engine as it found it. */
export function* diveFromBestNode(
  context: SearchContext,
  subproblem: Subproblem,
  frontier: Frontier,
): Search {
  const { engine } = context;
  const { depth } = engine.trail;
  const node = frontier.pop();
  engine.trail.push();
  // The whole path is applied before any propagation. Dead-end elimination along the way might
  // choose differently from the first time, and remove the very values that the path leads to.
  for (let step = node.path; step !== null; step = step.parent) applyDecision(engine, step);
  if (node.path !== null) context.pace.noteReplay(node.path.depth - 1);
  yield* dive(context, subproblem, node, frontier);
  engine.backtrackTo(depth);
}
