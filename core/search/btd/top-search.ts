import type { Search, SearchEvent } from '../events';
import { bestFirstSearch } from '../best-first';
import { ClusterSearch } from './cluster-search';
import type { ClusterNode } from './cluster-tree';
import type { Subsolution } from './separator-cache';

/** The highest cluster of a search. Its solutions and bounds are those of the engine's network. */
export class TopSearch extends ClusterSearch {
  private cutoffAfter = (cost: number): number => cost;

  *solve(cutoffAfter: (cost: number) => number): Search {
    const { context, result } = this;
    this.cutoffAfter = cutoffAfter;
    this.enter(result, context.engine.upperBound);
    yield* bestFirstSearch(context, this);
    this.noteBound(Infinity);
  }

  override *finishLeaf(depth = 0): Search<number> {
    const { engine } = this.context;
    const before = this.result.solution;
    const bound = yield* super.finishLeaf();
    const { solution, upperBound: cost } = this.result;
    if (solution !== null && solution !== before) {
      engine.upperBound = this.cutoffAfter(cost);
      const values = assemble(this.node, solution, engine.variables.length);
      yield { type: 'solution', cost, values, depth };
    }
    return bound;
  }

  override noteBound(bound: number): SearchEvent {
    super.noteBound(bound);
    return { type: 'bound', bound };
  }
}

function assemble(top: ClusterNode, solution: Subsolution, variableCount: number): Int32Array {
  const values = new Int32Array(variableCount);
  const pending: [ClusterNode, Subsolution][] = [[top, solution]];
  for (const [node, part] of pending) {
    node.proper.forEach((variable, at) => (values[variable] = part.values[at]));
    node.children.forEach((child, at) => pending.push([child, part.children[at]]));
  }
  return values;
}
