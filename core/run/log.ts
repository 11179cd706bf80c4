/** A run as text. Scripts written for toulbar2 search for these lines, so their shape is fixed. */
import { metricsOf } from '../graph/metrics';
import type { TreeDecomposition } from '../graph/tree-decomposition';
import type { Network } from '../model/network';
import { formatCost, type CostUnits } from '../model/units';
import { relativeGap, type Interruption, type Progress, type RunEvent } from './events';
import type { Structure } from './structure';

/** A better bound earns a line once it has closed this much of the gap, or waited this long. */
const GAP_STEP = 0.05;
const GAP_SECONDS = 1;

const INTERRUPTIONS: Readonly<Record<Interruption, string>> = {
  'time-limit': 'Time limit expired.',
  'backtrack-limit': 'Backtrack limit reached.',
  gap: 'The gap is within its limit.',
  stopped: 'Stopped.',
};

type EventOf<Type> = Extract<RunEvent, { type: Type }>;

/** The first line of a log. */
export function describeNetwork({ variables, functions }: Network): string {
  const size = variables.reduce((most, { size }) => Math.max(most, size), 0);
  const arity = functions.reduce((most, { scope }) => Math.max(most, scope.length), 0);
  return (
    `Read ${variables.length} variables, with ${size} values at most, ` +
    `and ${functions.length} cost functions, with maximum arity ${arity}.`
  );
}

/** Nothing, unless the search follows a decomposition. */
export function describeStructure({ decomposition, seconds }: Structure): string[] {
  if (!decomposition) return [];
  return [
    ...describeDecomposition(decomposition),
    `Tree decomposition time: ${duration({ seconds })}.`,
  ];
}

export function describeDecomposition(decomposition: TreeDecomposition): string[] {
  const { width, height, clusterCount, largestSeparator } = metricsOf(decomposition);
  return [
    `Tree decomposition width  : ${width}`,
    `Tree decomposition height : ${height}`,
    `Number of clusters        : ${clusterCount}`,
    `Largest separator         : ${largestSeparator}`,
  ];
}

/** Turns the events of one run, in order, into lines. */
export class RunLog {
  /** Stands in for the best cost until there is a solution. */
  private ceiling = Infinity;
  private shown = { bound: Infinity, gap: 1, seconds: 0 };

  constructor(
    private readonly units: CostUnits,
    private readonly restrictions: string | null = null,
  ) {}

  linesFor(event: RunEvent): string[] {
    const { progress } = event;
    switch (event.type) {
      case 'prepared':
        this.ceiling = event.ceiling;
        return this.preparedLines(event);
      case 'solution':
        return [
          `New solution: ${this.cost(event.cost)} ` +
            `(${effort(progress)}, depth ${event.depth}, ${duration(progress)})`,
        ];
      case 'bound':
      case 'clusters':
      case 'tick':
        return this.gapIsNews(progress) ? [this.gapLine(progress)] : [];
      case 'end':
        return [...this.verdictLines(event), ...this.caveat(), 'end.'];
    }
  }

  private preparedLines({ progress, variables, values, functions }: EventOf<'prepared'>): string[] {
    const time = `Preprocessing time: ${duration(progress)}.`;
    if (progress.bound === Infinity) return [time];
    return [
      time,
      `${variables} unassigned variables, ${values} values in all current domains ` +
        `and ${functions} non-unary cost functions`,
      `Initial lower and upper bounds: ${this.showBounds(progress)}%`,
    ];
  }

  private gapIsNews(progress: Progress): boolean {
    const { shown } = this;
    if (progress.bound <= shown.bound || progress.bound >= this.upper(progress)) return false;
    return (
      shown.gap - this.gap(progress) >= GAP_STEP || progress.seconds - shown.seconds >= GAP_SECONDS
    );
  }

  private gapLine(progress: Progress): string {
    const bounds = this.showBounds(progress);
    return `Optimality gap: ${bounds} % (${effort(progress)}, ${duration(progress)})`;
  }

  private verdictLines(event: EventOf<'end'>): string[] {
    const { progress, status, interruption, dominatedValues } = event;
    const best = this.cost(this.upper(progress));
    const work =
      `in ${progress.backtracks} backtracks and ${progress.nodes} nodes ` +
      `( ${dominatedValues} removals by DEE) and ${duration(progress)}.`;
    const unfinished = [
      ...(interruption ? [INTERRUPTIONS[interruption]] : []),
      `Dual bound: ${this.cost(progress.bound)}`,
    ];
    switch (status) {
      case 'optimal':
        return [this.gapLine(progress), `Optimum: ${best} ${work}`];
      case 'infeasible':
        return [`No solution ${work}`];
      case 'feasible':
        return [...unfinished, `Primal bound: ${best} ${work}`];
      case 'unknown':
        // Not "No solution", which a script would take for a proof.
        return [...unfinished, `Nothing found ${work}`];
    }
  }

  private caveat(): string[] {
    const { restrictions } = this;
    return restrictions === null
      ? []
      : [`This holds only under the restrictions -x=${restrictions}`];
  }

  /** The bounds, lower first in the file's direction, and their gap. Notes them as shown. */
  private showBounds(progress: Progress): string {
    const gap = this.gap(progress);
    this.shown = { bound: progress.bound, gap, seconds: progress.seconds };
    const ends = [this.cost(progress.bound), this.cost(this.upper(progress))];
    if (this.units.direction === 'maximise') ends.reverse();
    return `[${ends.join(', ')}] ${(100 * gap).toFixed(3)}`;
  }

  private upper({ best }: Progress): number {
    return best ?? this.ceiling;
  }

  private gap(progress: Progress): number {
    return relativeGap({ bound: progress.bound, best: this.upper(progress) }) ?? 1;
  }

  private cost(cost: number): string {
    return formatCost(cost, this.units);
  }
}

function effort({ backtracks, nodes }: Progress): string {
  return `${backtracks} backtracks, ${nodes} nodes`;
}

function duration({ seconds }: Pick<Progress, 'seconds'>): string {
  return `${seconds.toFixed(3)} seconds`;
}
