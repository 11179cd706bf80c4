import { assignmentCost } from '../model/evaluate';
import type { Network } from '../model/network';
import type { NodeListener } from '../tasks/node-translator';
import { Optimisation } from '../tasks/optimise';
import type { Interruption, Progress, RunEvent, RunStatus } from './events';
import { networkForRun } from './network-for-run';
import type { SolveOptions } from './options';
import { chooseStrategy } from './strategy';
import { planStructure, type Structure } from './structure';

export interface RunHooks {
  /** Asked after each event. */
  readonly shouldStop?: () => boolean;
  /** If the caller has planned it already. The time that took counts toward the run. */
  readonly structure?: Structure;
  readonly listener?: NodeListener;
  /** If it is a solution, it is reported first, and the search looks only for better ones. */
  readonly start?: Int32Array | null;
}

/**
 * Searches for the best solution, yielding every few milliseconds. The run stands still, its clock
 * included, until the next event is asked for.
 */
export function* solve(
  network: Network,
  options: SolveOptions,
  { shouldStop, structure = planStructure(network, options), listener, start }: RunHooks = {},
): Generator<RunEvent, void> {
  let { seconds } = structure;
  let resumedAt = performance.now();
  const asked = networkForRun(network, options);
  const strategy = chooseStrategy(network, options, structure);
  const first = startingSolution(asked, start);
  const cutoff = first ? first.cost - strategy.tolerance(first.cost) : Infinity;
  const optimisation = new Optimisation(
    { ...asked, bound: Math.min(asked.bound, cutoff) },
    strategy,
  );
  const { tally } = optimisation;

  const clock = (): number => seconds + (performance.now() - resumedAt) / 1000;
  const measure = (): Progress => {
    seconds = clock();
    const bound = Math.min(optimisation.bound, cutoff);
    const best = optimisation.best ?? first?.cost ?? null;
    return { bound, best, nodes: tally.nodes, backtracks: tally.backtracks, seconds };
  };

  if (first) {
    yield { type: 'solution', ...first, depth: 0, progress: measure() };
    resumedAt = performance.now();
  }

  let interruption: Interruption | null = null;
  for (const event of optimisation.run(listener && { listener, clock })) {
    const progress = measure();
    yield { ...event, progress };
    resumedAt = performance.now();
    interruption = shouldStop?.() ? 'stopped' : limitReached(progress, options);
    if (interruption !== null) break;
  }

  const progress = measure();
  const status = statusOf(progress);
  const proven = status === 'optimal' || status === 'infeasible';
  yield {
    type: 'end',
    progress,
    status,
    interruption: proven ? null : (interruption ?? 'gap'),
    dominatedValues: tally.dominatedValues,
  };
}

function startingSolution(
  network: Network,
  values: RunHooks['start'],
): { values: Int32Array; cost: number } | null {
  if (!values) return null;
  const cost = assignmentCost(network, values);
  return cost < Infinity ? { values, cost } : null;
}

function limitReached(progress: Progress, options: SolveOptions): Interruption | null {
  if (progress.seconds >= (options.timeLimit ?? Infinity)) return 'time-limit';
  // A limit of no backtracks still allows the first descent.
  const backtrackLimit = Math.max(1, options.backtrackLimit ?? Infinity);
  return progress.backtracks >= backtrackLimit ? 'backtrack-limit' : null;
}

function statusOf({ bound, best }: Progress): RunStatus {
  if (best === null) return bound === Infinity ? 'infeasible' : 'unknown';
  return bound >= best ? 'optimal' : 'feasible';
}
