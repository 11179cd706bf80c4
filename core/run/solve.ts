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
}

/**
 * Searches for the best solution, yielding every few milliseconds. The run stands still, its clock
 * included, until the next event is asked for.
 */
export function* solve(
  network: Network,
  options: SolveOptions,
  { shouldStop, structure = planStructure(network, options), listener }: RunHooks = {},
): Generator<RunEvent, void> {
  let { seconds } = structure;
  let resumedAt = performance.now();
  const optimisation = new Optimisation(
    networkForRun(network, options),
    chooseStrategy(network, options, structure),
  );
  const { tally } = optimisation;

  const clock = (): number => seconds + (performance.now() - resumedAt) / 1000;
  const measure = (): Progress => {
    seconds = clock();
    const { bound, best } = optimisation;
    return { bound, best, nodes: tally.nodes, backtracks: tally.backtracks, seconds };
  };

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
