/** Branch and bound on a network as one piece. */
import { load } from '../engine/load';
import type { Variable } from '../engine/variable';
import type { Network } from '../model/network';
import { NONE } from '../trace/nodes';
import { bestFirstSearch } from './best-first';
import { SearchContext } from './context';
import type { Search, SearchEvent } from './events';
import { describeRoot, propagateRoot } from './root';
import type { SearchRequest } from './settings';
import type { Subproblem } from './subproblem';

export function* searchWholeNetwork(network: Network, request: SearchRequest): Search {
  const { settings, tally, order } = request;
  const context = new SearchContext(load(network, settings.engine, { order }, tally), request);
  yield* propagateRoot(context, NONE);
  if (context.engine.failed) return;
  yield describeRoot(context.engine);
  yield* bestFirstSearch(context, new WholeNetwork(context));
}

class WholeNetwork implements Subproblem {
  readonly cluster = NONE;
  readonly base = 0;

  constructor(private readonly context: SearchContext) {}

  get upperBound(): number {
    return this.context.engine.upperBound;
  }

  lowerBound(): number {
    return this.context.engine.lowerBound;
  }

  tighten(): boolean {
    return false;
  }

  chooseVariable(): Variable | null {
    const { members, count } = this.context.engine.free;
    return this.context.variableOrder.choose(members, count);
  }

  *finishLeaf(_node: number, depth: number): Search<number> {
    const { engine, propagation, valueOrder, request } = this.context;
    const cost = engine.lowerBound;
    const values = propagation.valuesOf(0, engine.variables);
    valueOrder.noteSolution(engine.variables);
    engine.upperBound = request.cutoffAfter(cost);
    yield { type: 'solution', cost, values, depth };
    return cost;
  }

  noteBound(bound: number): SearchEvent {
    return { type: 'bound', bound };
  }
}
