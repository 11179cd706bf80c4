import type { Measurement } from './measure';

export interface Contender {
  readonly name: string;
  run(file: string): Promise<Measurement>;
}

export interface Score {
  /** The median of the runs. */
  readonly seconds: number;
  /** The most of any run. */
  readonly peakBytes: number | null;
}

export interface Comparison {
  /** The optimum, or `infeasible`. */
  readonly answer: string;
  readonly ours: Score;
  readonly peer: Score;
}

/**
 * Runs both in turn, so that a change in the machine's load falls on both alike. Rejects unless
 * every run proves the same answer, since the time of a wrong answer means nothing.
 */
export async function compare(
  file: string,
  ours: Contender,
  peer: Contender,
  runs: number,
): Promise<Comparison> {
  const ourRuns: Measurement[] = [];
  const peerRuns: Measurement[] = [];
  let answer = '';
  for (let round = 0; round < runs; round++) {
    ourRuns.push(await ours.run(file));
    answer = provedAnswer(ours, ourRuns[round]);
    peerRuns.push(await peer.run(file));
    const peerAnswer = provedAnswer(peer, peerRuns[round]);
    if (answer !== peerAnswer) {
      throw new Error(`THE OPTIMA DIFFER: ${ours.name} ${answer}, ${peer.name} ${peerAnswer}`);
    }
  }
  return { answer, ours: score(ourRuns), peer: score(peerRuns) };
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function provedAnswer({ name }: Contender, { output }: Measurement): string {
  const optimum = /^Optimum: (\S+)/m.exec(output)?.[1];
  if (optimum !== undefined) return withoutTrailingZeros(optimum).replace(/^-0$/, '0');
  if (/^No solution(?! found in)/m.test(output)) return 'infeasible';
  const ending = output.trim().split('\n').slice(-3).join('\n    ');
  throw new Error(`${name} proved no optimum. Its output ends:\n    ${ending}`);
}

function withoutTrailingZeros(decimal: string): string {
  return decimal.includes('.') ? decimal.replace(/\.?0*$/, '') : decimal;
}

function score(runs: readonly Measurement[]): Score {
  const peaks = runs.flatMap(({ peakBytes }) => peakBytes ?? []);
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    peakBytes: peaks.length > 0 ? Math.max(...peaks) : null,
  };
}

function median(values: readonly number[]): number {
  const sorted = [...values].sort((first, second) => first - second);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
