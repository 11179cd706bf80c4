/**
 * Hybrid best-first search (Allouche, de Givry, Katsirelos, Schiex and Zytnicki): short depth-first
 * dives, each from the open node of least bound. The dives find solutions while the frontier raises
 * the bound. Their length adapts, to keep the cost of replaying paths within set limits.
 */
import type { Search, SearchContext } from './context';
import { applyDecision } from './decision';
import { dive } from './dive';
import { Frontier } from './frontier';

export interface BestFirstSettings {
  /** The most backtracks in one dive. */
  readonly longestDive: number;
  /** Fractions of all decisions that may be replays. */
  readonly minRedundancy: number;
  readonly maxRedundancy: number;
  /** While the frontier is larger than this, dives run to their end. Zero is depth-first search. */
  readonly openNodeLimit: number;
}

/** Runs until no solution below the engine's upper bound is left. */
export function* bestFirstSearch(context: SearchContext, settings: BestFirstSettings): Search {
  const { engine } = context;
  const rootDepth = engine.trail.depth;
  const frontier = new Frontier();
  frontier.push({ path: null, bound: engine.lowerBound });
  let provenBound = engine.lowerBound;
  let diveLength = 1;
  let replayed = 0;

  while (frontier.leastBound < engine.upperBound) {
    if (frontier.leastBound > provenBound) {
      provenBound = frontier.leastBound;
      yield { type: 'bound', bound: provenBound };
    }
    const crowded = frontier.size > settings.openNodeLimit;
    const node = frontier.pop();

    // The whole path is applied before any propagation. Dead-end elimination along the way might
    // choose differently from the first time, and remove the very values that the path leads to.
    engine.trail.push();
    for (let step = node.path; step !== null; step = step.parent) applyDecision(engine, step);
    if (node.path !== null) {
      context.nodes++;
      replayed += node.path.depth - 1;
    }
    yield* dive(context, node, frontier, crowded ? Infinity : diveLength);
    engine.backtrackTo(rootDepth);

    const redundancy = replayed / (replayed + context.nodes);
    if (redundancy > settings.maxRedundancy)
      diveLength = Math.min(2 * diveLength, settings.longestDive);
    else if (redundancy < settings.minRedundancy) diveLength = Math.ceil(diveLength / 2);
  }
}
