/** Asks why a model has no solution under some options, within a time limit. */
import type { Network } from '../model/network';
import { explain, type Explanation } from '../tasks/explain';
import { driveRun } from './drive';
import { networkForRun } from './network-for-run';
import { DEFAULT_OPTIONS, type SolveOptions } from './options';
import { parseOperations, type Operation } from './restriction-text';
import { chooseStrategy } from './strategy';

export type InquiryOptions = Pick<SolveOptions, 'upperBound' | 'restrictions' | 'timeLimit'>;

/** What rules out every solution, together with the bound. */
export interface Culprits {
  /** Of the model's own, by index. */
  readonly functions: readonly number[];
  readonly restrictions: readonly Operation[];
  readonly minimal: boolean;
}

export type Finding =
  Exclude<Explanation, { status: 'explained' }> | ({ readonly status: 'explained' } & Culprits);

export interface Answer {
  readonly finding: Finding;
  /** The model's own or that of `-ub`, whichever is tighter. */
  readonly bound: number;
  readonly seconds: number;
  /** What kept the finding from being final. */
  readonly interruption: 'time-limit' | 'stopped' | null;
}

export interface InquiryHooks {
  readonly shouldStop?: () => boolean;
  /** Told of the answer so far, every few milliseconds. */
  readonly onProgress?: (answer: Answer) => void;
}

/** Throws an `OptionError` if the options do not suit the model. */
export async function inquire(
  model: Network,
  options: InquiryOptions,
  { shouldStop, onProgress }: InquiryHooks = {},
): Promise<Answer> {
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  const network = networkForRun(model, options);
  const operations = parseOperations(options.restrictions ?? '') ?? [];
  let latest: Explanation = { status: 'unknown' };
  let interruption: Answer['interruption'] = null;

  function* steps(): Generator<{ type: 'tick' }> {
    for (latest of explain(network, (part) => chooseStrategy(part, DEFAULT_OPTIONS))) {
      if (isFinal(latest)) return;
      yield { type: 'tick' };
      if (shouldStop?.()) interruption = 'stopped';
      else if (seconds() >= (options.timeLimit ?? Infinity)) interruption = 'time-limit';
      if (interruption) return;
    }
  }

  const answer = (): Answer => ({
    finding: findingOf(latest, model.functions.length, operations),
    bound: network.bound,
    seconds: seconds(),
    interruption,
  });
  await driveRun(steps(), { betweenTurns: () => onProgress?.(answer()) });
  return answer();
}

function isFinal(explanation: Explanation): boolean {
  return explanation.status === 'explained'
    ? explanation.minimal
    : explanation.status !== 'unknown';
}

/** The functions after the model's own stand for the operations of `-x`. */
function findingOf(
  explanation: Explanation,
  ownCount: number,
  operations: readonly Operation[],
): Finding {
  if (explanation.status !== 'explained') return explanation;
  const { functions } = explanation;
  return {
    ...explanation,
    functions: functions.filter((index) => index < ownCount),
    restrictions: functions
      .filter((index) => index >= ownCount)
      .map((index) => operations[index - ownCount]),
  };
}
