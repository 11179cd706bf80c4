/** What propagation makes of the user's restrictions, beside what it made of those before. */
import type { Consistency } from '../../core/engine/settings';
import type { Network } from '../../core/model/network';
import { allows, type VariableRestriction } from '../../core/model/restriction';
import { networkForRun } from '../../core/run/network-for-run';
import { formatOperations, restrictionOf, type Operation } from '../../core/run/restriction-text';
import { Replay, type NodeState } from '../../core/tasks/replay';

export interface Preview {
  /** Its `justRemoved` marks what was there before the change. */
  readonly state: NodeState;
  /** `Infinity` if there was a contradiction. */
  readonly boundBefore: number;
  readonly removed: number;
  readonly restored: number;
  /** Whether the counts may fall short, since one entry stands for many values of a large domain. */
  readonly countsPartial: boolean;
}

export class Previewer {
  private readonly replay: Replay;
  private readonly root: NodeState;

  constructor(
    private readonly network: Network,
    private readonly consistency: Consistency,
  ) {
    this.replay = new Replay(network, consistency);
    this.root = this.replay.stateAfter([]);
  }

  preview(before: readonly Operation[], after: readonly Operation[]): Preview {
    const earlier = this.stateUnder(before);
    const later = this.stateUnder(after);
    const justRemoved = new Uint8Array(later.costs.length);
    let [removed, restored, countsPartial] = [0, 0, false];
    for (const variable of this.network.variables.keys()) {
      const wasLeft = valuesLeft(earlier, variable);
      for (let at = later.starts[variable]; at < later.starts[variable + 1]; at++) {
        const isLeft = later.costs[at] < Infinity;
        const was = wasLeft.get(later.values[at]);
        if (isLeft === (was ?? true)) continue;
        justRemoved[at] = Number(!isLeft);
        if (isLeft) restored++;
        else if (was) removed++;
        countsPartial ||= this.isAbridged(variable);
      }
    }
    const boundBefore = earlier.failure ? Infinity : earlier.lowerBound;
    return { state: { ...later, justRemoved }, boundBefore, removed, restored, countsPartial };
  }

  /** Loading is the dear part, and is repeated only to ask about the values of an abridged domain. */
  private stateUnder(operations: readonly Operation[]): NodeState {
    const builtIn = operations.filter(({ variable }) => this.isAbridged(variable));
    const decisions = operations
      .filter(({ variable }) => !this.isAbridged(variable))
      .map((operation) => ({
        variable: operation.variable,
        restriction: restrictionOf(operation),
      }));
    const options = { upperBound: null, restrictions: formatOperations(builtIn) };
    const replay =
      builtIn.length === 0
        ? this.replay
        : new Replay(networkForRun(this.network, options), this.consistency);
    // A replay propagates before its last decision. Repeating that one makes them all at once, so
    // that a contradiction is found by a function which the restrictions break.
    const state = replay.stateAfter([...decisions, ...decisions.slice(-1)]);
    const emptied = state.failure && !this.root.failure ? this.emptiedBy(decisions) : null;
    if (emptied === null) return state;
    return { ...state, failure: { wipedOut: true, variable: emptied, function: null } };
  }

  /** A variable to which the decisions alone leave no value. */
  private emptiedBy(decisions: readonly VariableRestriction[]): number | null {
    const isEmptied = ({ variable }: VariableRestriction): boolean => {
      const own = decisions.filter((decision) => decision.variable === variable);
      return ![...valuesLeft(this.root, variable)].some(
        ([value, isLeft]) => isLeft && own.every(({ restriction }) => allows(restriction, value)),
      );
    };
    return decisions.find(isEmptied)?.variable ?? null;
  }

  private isAbridged(variable: number): boolean {
    const { starts } = this.root;
    return starts[variable + 1] - starts[variable] < this.network.variables[variable].size;
  }
}

/** For each value that the state lists, whether it is still there. */
function valuesLeft({ starts, values, costs }: NodeState, variable: number): Map<number, boolean> {
  const left = new Map<number, boolean>();
  for (let at = starts[variable]; at < starts[variable + 1]; at++) {
    left.set(values[at], costs[at] < Infinity);
  }
  return left;
}
