/**
 * Why a network has no solution below its bound: a set of functions that rules it out, and from
 * which none can be dropped. Functions are dropped in ever smaller batches for as long as the rest
 * has no solution, so there is a true answer at any moment, and it only gets smaller.
 *
 * A dropped function costs nothing, or its least cost if that is negative.
 */
import { leastCost } from '../model/cost-range';
import { functionCost } from '../model/evaluate';
import type { Network } from '../model/network';
import { Optimisation, type Strategy } from './optimise';

export type Explanation =
  /** The network itself is still being searched. */
  | { readonly status: 'unknown' }
  | { readonly status: 'solvable'; readonly cost: number; readonly values: Int32Array }
  /** `functions` are indices, in increasing order. */
  | {
      readonly status: 'explained';
      readonly functions: readonly number[];
      readonly minimal: boolean;
    };

/** Fewer functions can be harder to refute, so a trial that takes longer is put off until later. */
const FIRST_PATIENCE = 1000;

type Verdict = { readonly cost: number; readonly values: Int32Array } | 'none' | 'undecided';

/** Yields the explanation so far every few milliseconds. The last one is final. */
export function explain(
  network: Network,
  strategyFor: (network: Network) => Strategy,
): Generator<Explanation, void> {
  return new Explainer(network, strategyFor).run();
}

class Explainer {
  private explanation: Explanation = { status: 'unknown' };
  private kept: readonly number[];
  private readonly necessary = new Set<number>();
  private readonly costsIfDropped: readonly number[];

  constructor(
    private readonly network: Network,
    private readonly strategyFor: (network: Network) => Strategy,
  ) {
    this.kept = [...network.functions.keys()];
    this.costsIfDropped = network.functions.map(({ table }) => Math.min(0, leastCost(table)));
  }

  *run(): Generator<Explanation, void> {
    const verdict = yield* this.trial(this.kept, Infinity);
    if (typeof verdict === 'object') {
      yield { status: 'solvable', ...verdict };
      return;
    }
    this.keep(this.kept);
    let batchSize = this.kept.length;
    let patience = FIRST_PATIENCE;
    while (this.necessary.size < this.kept.length) {
      if (batchSize === 1) patience *= 4;
      batchSize = Math.ceil(batchSize / 2);
      const candidates = this.kept.filter((index) => !this.necessary.has(index));
      for (let start = 0; start < candidates.length; start += batchSize) {
        yield* this.tryDropping(new Set(candidates.slice(start, start + batchSize)), patience);
      }
    }
    yield { status: 'explained', functions: this.kept, minimal: true };
  }

  private *tryDropping(batch: ReadonlySet<number>, patience: number): Generator<Explanation, void> {
    const rest = this.kept.filter((index) => !batch.has(index));
    const verdict = yield* this.trial(rest, patience);
    if (verdict === 'none') this.keep(rest);
    else if (verdict !== 'undecided') this.noteNecessary(batch, verdict.cost, verdict.values);
  }

  /** If these values are a solution with all of the batch but one function, that one is needed. */
  private noteNecessary(batch: ReadonlySet<number>, cost: number, values: Int32Array): void {
    const { network } = this;
    const extras = [...batch].map((index) => ({
      index,
      extra: functionCost(network, network.functions[index], values) - this.costsIfDropped[index],
    }));
    const [dearest, ...others] = extras.sort((first, second) => second.extra - first.extra || 0);
    if (others.reduce((total, { extra }) => total + extra, cost) < network.bound) {
      this.necessary.add(dearest.index);
    }
  }

  private keep(functions: readonly number[]): void {
    this.kept = functions;
    this.explanation = { status: 'explained', functions, minimal: false };
  }

  /** Looks for any solution of these functions, giving up after so many backtracks. */
  private *trial(functions: readonly number[], patience: number): Generator<Explanation, Verdict> {
    const part = this.only(functions);
    const optimisation = new Optimisation(part, this.strategyFor(part));
    for (const event of optimisation.run()) {
      if (event.type === 'solution') return { cost: event.cost, values: event.values };
      if (event.type !== 'tick') continue;
      yield this.explanation;
      if (optimisation.tally.backtracks > patience) return 'undecided';
    }
    return 'none';
  }

  private only(indices: readonly number[]): Network {
    const { network } = this;
    const kept = new Set(indices);
    const dropped = this.costsIfDropped.reduce(
      (total, cost, index) => (kept.has(index) ? total : total + cost),
      0,
    );
    const constant = {
      scope: [],
      table: { kind: 'dense', costs: Float64Array.of(dropped) },
    } as const;
    return {
      ...network,
      functions: [...indices.map((index) => network.functions[index]), constant],
    };
  }
}
