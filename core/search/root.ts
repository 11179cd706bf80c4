import type { Engine } from '../engine/engine';
import type { SearchContext } from './context';
import { failure } from './dive';
import type { Search, SearchEvent } from './events';

/** Reversing the order goes on while a round trip raises the bound by this fraction. */
const WORTHWHILE_GAIN = 0.01;

/**
 * Propagates before any decision. Directional consistency depends on its order, so sweeping costs
 * to the far end and back often gathers more of them into the lower bound.
 */
export function* propagateRoot(context: SearchContext, cluster: number): Search {
  const { engine } = context;
  yield* context.propagate();
  while (!engine.failed && engine.fullSupports) {
    const before = engine.lowerBound;
    for (let sweep = 0; sweep < 2 && !engine.failed; sweep++) {
      reverseRanks(engine);
      yield* context.propagate();
    }
    if (engine.lowerBound - before <= WORTHWHILE_GAIN * before) break;
  }
  context.propagation.dominance = context.request.settings.dominance;
  if (engine.failed)
    context.visit(
      { ...context.request.root, path: null },
      failure(engine),
      engine.lowerBound,
      cluster,
    );
}

/** Says how much is left to search. */
export function describeRoot({ free, lowerBound }: Engine): SearchEvent {
  let values = 0;
  const propagators = new Set();
  for (const variable of free.members.slice(0, free.count)) {
    values += variable.size;
    for (let link = variable.firstLink; link !== null; link = link.next) {
      propagators.add(link.propagator);
    }
  }
  return {
    type: 'prepared',
    bound: lowerBound,
    variables: free.count,
    values,
    functions: propagators.size,
  };
}

function reverseRanks(engine: Engine): void {
  for (const variable of engine.variables)
    variable.rank = engine.variables.length - 1 - variable.rank;
  for (const variable of engine.variables) engine.revisit(variable);
}
