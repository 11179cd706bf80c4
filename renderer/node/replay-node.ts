/** Answers a `ReplayQuestion`, on the network as one run saw it. */
import { CONSISTENCIES } from '../../core/engine/settings';
import type { Network } from '../../core/model/network';
import { networkForRun } from '../../core/run/network-for-run';
import type { SolveOptions } from '../../core/run/options';
import { Replay, type NodeState } from '../../core/tasks/replay';
import { NONE } from '../../core/trace/nodes';
import { functionLabel } from '../analysis/names';
import type { ReplayQuestion } from './replay-question';

export interface BlamedFunction {
  readonly index: number;
  readonly name: string;
  /** False for a restriction of `-x`. */
  readonly isInText: boolean;
}

export interface ReplayedNode {
  readonly state: NodeState;
  /** Whether the replay had failed before the last decision, which it then never applied. */
  readonly failsEarlier: boolean;
  /** The solver sums the functions on the same variables, so they share the blame. */
  readonly blamed: readonly BlamedFunction[];
}

export class NodeReplayer {
  private readonly network: Network;
  private readonly replay: Replay;

  constructor(
    private readonly asRead: Network,
    options: SolveOptions,
  ) {
    this.network = networkForRun(asRead, options);
    this.replay = new Replay(this.network, CONSISTENCIES[options.consistency]);
  }

  answer({ decisions, upperBound, narrows, blamed }: ReplayQuestion): ReplayedNode {
    const state = this.replay.stateAfter(decisions, upperBound);
    if (!narrows) state.justRemoved.fill(0);
    const failsEarlier =
      state.failure !== null &&
      decisions.length > 0 &&
      (!narrows || this.replay.stateAfter(decisions.slice(0, -1), upperBound).failure !== null);
    return { state, failsEarlier, blamed: blamed === NONE ? [] : this.onSameVariables(blamed) };
  }

  private onSameVariables(blamed: number): BlamedFunction[] {
    const { functions } = this.network;
    const wanted = new Set(functions[blamed].scope);
    return functions.flatMap((each, index) => {
      const { scope } = each;
      if (scope.length !== wanted.size || !scope.every((member) => wanted.has(member))) return [];
      const isInText = index < this.asRead.functions.length;
      return { index, name: functionLabel(each, index), isInText };
    });
  }
}
