/** What the inspector says about a node. The search's own figures and the replay's are kept apart. */
import { formatCost, type CostUnits } from '../../core/model/units';
import { NONE, OUTCOME, STEP, type TraceNode } from '../../core/trace/nodes';
import type { Trace } from '../../core/trace/trace';
import { boundName } from '../../core/trace/wording';
import { formatCount, formatDuration } from '../run/figures';
import type { ReplayedNode } from './replay-node';

export function isFailure({ outcome }: TraceNode): boolean {
  return outcome === OUTCOME.pruned || outcome === OUTCOME.wipedOut;
}

export function nodeFacts(node: TraceNode, depth: number, units: CostUnits): string[] {
  const { lowerBound, upperBound, cluster } = node;
  const facts = [`depth ${formatCount(depth)}`];
  if (node.outcome === OUTCOME.solution) {
    const noun = units.direction === 'maximise' ? 'score' : 'cost';
    facts.push(`${noun} ${formatCost(lowerBound, units)}`);
  } else if (Number.isFinite(lowerBound)) {
    facts.push(`${boundName(units)} ${formatCost(lowerBound, units)}`);
  }
  if (Number.isFinite(upperBound)) {
    const within = cluster === NONE ? '' : ` in C${cluster}`;
    facts.push(`to beat ${formatCost(upperBound, units)}${within}`);
  } else if (cluster !== NONE) {
    facts.push(`in C${cluster}`);
  }
  return [...facts, `at ${formatDuration(node.seconds)}`];
}

/** The start of a sentence that ends in the blamed variable. */
export function lastCostPhrase(node: TraceNode, units: CostUnits): string {
  const { outcome, lowerBound, upperBound } = node;
  // The cost that closes a node is never added to its recorded bound.
  if (outcome !== OUTCOME.pruned || lowerBound >= upperBound || upperBound === Infinity)
    return 'The last cost fell on';
  return `One more cost, enough to reach ${formatCost(upperBound, units)}, fell on`;
}

/** Where the replay stands, and how that differs from what the search recorded. */
export function replayVerdict(
  node: TraceNode,
  { state, failsEarlier }: ReplayedNode,
  units: CostUnits,
): string {
  if (failsEarlier) return 'The replay fails before this step. The domains are as it left them.';
  if (state.failure) {
    return `The replay fails here${isFailure(node) ? ' too' : ', though the search went on'}.`;
  }
  const bound = `${boundName(units)} ${formatCost(state.lowerBound, units)}`;
  if (isFailure(node)) return `The replay does not fail here: ${bound}.`;
  return `Replayed: ${bound}${state.lowerBound === node.lowerBound ? ', as recorded' : ''}.`;
}

export const REPLAY_CAVEAT =
  'The domains come from propagating the path again. Unlike the search, that eliminates no ' +
  'variable and no dominated value, so its bound may differ, and a closed node may not fail.';

/** What else to know before trusting a replay along a decomposition. */
export function decompositionNotes(trace: Trace, path: readonly number[]): string[] {
  if (trace.node(path[path.length - 1]).cluster === NONE) return [];
  const notes = [
    'The recorded cost to beat is that of a subproblem. The replay uses the best cost at the time.',
  ];
  const doll = path.slice(0, 2).find((id) => trace.node(id).step === STEP.doll);
  if (doll !== undefined) {
    notes.unshift(
      `In a doll, the search saw only C${trace.node(doll).cluster} and the clusters below it. ` +
        'The replay sees the whole network.',
    );
  }
  return notes;
}
