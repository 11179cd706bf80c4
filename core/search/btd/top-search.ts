import { OUTCOME } from '../../trace/nodes';
import type { Search, SearchEvent } from '../events';
import { bestFirstSearch } from '../best-first';
import { ClusterSearch } from './cluster-search';
import type { ClusterNode } from './cluster-tree';
import type { Subsolution } from './separator-cache';

/** The highest cluster of a search. Its solutions and bounds are those of the engine's network. */
export class TopSearch extends ClusterSearch {
  *solve(): Search {
    const { context, result } = this;
    this.enter(result, context.engine.upperBound);
    yield* bestFirstSearch(context, this);
    this.noteBound(Infinity);
  }

  override *finishLeaf(leaf: number, depth = 0): Search<number> {
    const { context } = this;
    const { engine, request } = context;
    const before = this.result.solution;
    const wanted = engine.upperBound;
    const bound = yield* super.finishLeaf(leaf);
    const { solution, upperBound: cost } = this.result;
    if (solution === null || solution === before) return bound;

    if (request.root.via !== 'doll') {
      if (context.pausing) yield context.endSlice();
      engine.upperBound = wanted;
      context.visit(
        { via: 'combine', parent: leaf, path: null },
        OUTCOME.solution,
        cost,
        this.cluster,
      );
    }
    engine.upperBound = request.cutoffAfter(cost);
    const values = assemble(this.node, solution, engine.variables.length);
    yield { type: 'solution', cost, values, depth };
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
