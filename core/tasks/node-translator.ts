import type { CostFunction } from '../model/network';
import type { Reformulation } from '../presolve/reformulation';
import type { SearchListener, Visit } from '../search/listener';
import { NONE, STEP, type Step, type TraceNode } from '../trace/nodes';
import { STEP_OF_OPERATOR } from '../trace/path';

/** Told of each node of a search, in the terms of the network as read. */
export interface NodeListener {
  /** Returns the node's id. */
  add(node: TraceNode): number;
  /** Returns the index by which the next node names the set. */
  addValueSet(values: readonly number[]): number;
  /** While true, the run yields before it visits another node. */
  readonly wantsPause?: boolean;
}

/** Undoes presolve for each node that the search visits. */
export class NodeTranslator implements SearchListener {
  private readonly sources: Map<CostFunction, number>;

  constructor(
    private readonly listener: NodeListener,
    private readonly reformulation: Reformulation,
    private readonly clock: () => number,
  ) {
    const { network, sourceOf } = reformulation;
    this.sources = new Map(
      network.functions.map((costFunction, index) => [costFunction, sourceOf(index)]),
    );
  }

  get wantsPause(): boolean {
    return this.listener.wantsPause ?? false;
  }

  visit(visit: Visit): number {
    const { offset } = this.reformulation;
    const { culpritFunction } = visit;
    const { step, variable, value } = this.stepOf(visit);
    return this.listener.add({
      parent: visit.parent,
      step,
      variable,
      value,
      outcome: visit.outcome,
      lowerBound: offset + visit.lowerBound,
      upperBound: offset + visit.upperBound,
      seconds: this.clock(),
      cluster: visit.cluster,
      culpritFunction: (culpritFunction && this.sources.get(culpritFunction)) ?? NONE,
      culpritVariable: visit.culpritVariable?.index ?? NONE,
    });
  }

  private stepOf({ via, path }: Visit): { step: Step; variable: number; value: number } {
    if (via !== 'decision') return { step: STEP[via], variable: NONE, value: NONE };
    if (path === null) throw new Error('internal error: a branch with no decision');
    const { restriction } = path;
    const variable = path.variable.index;
    const { originalValue } = this.reformulation;
    const value =
      'values' in restriction
        ? this.listener.addValueSet(
            restriction.values.map((member) => originalValue(variable, member)),
          )
        : originalValue(variable, restriction.value);
    return { step: STEP_OF_OPERATOR[restriction.operator], variable, value };
  }
}
