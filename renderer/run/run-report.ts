/** A run in words, with costs in the file's units and direction. */
import { formatCost, type CostUnits } from '../../core/model/units';
import type { Halt } from '../../core/run/debugger';
import { relativeGap, type Interruption, type Progress } from '../../core/run/events';
import { NONE } from '../../core/trace/nodes';
import { formatCount, formatGap } from './figures';
import type { Run } from './run-state';

export type StatusWord =
  'Idle' | 'Running' | 'Paused' | 'Optimal' | 'Feasible' | 'Infeasible' | 'Stopped' | 'Failed';

/** Each is null while there is nothing to tell. */
export interface BoundTexts {
  readonly best: string | null;
  readonly bound: string | null;
  readonly gap: string | null;
}

const INTERRUPTIONS: Record<Interruption, string> = {
  'time-limit': 'The time limit was reached',
  'backtrack-limit': 'The backtrack limit was reached',
  gap: 'The gap became as small as was asked for',
  stopped: 'The run was stopped',
};

export function statusWord(run: Run | undefined): StatusWord {
  if (!run) return 'Idle';
  const { phase } = run;
  switch (phase.kind) {
    case 'running':
      return 'Running';
    case 'paused':
      return 'Paused';
    case 'refused':
    case 'failed':
      return 'Failed';
    case 'ended':
      if (phase.status === 'optimal') return 'Optimal';
      if (phase.status === 'infeasible') return 'Infeasible';
      if (phase.status === 'unknown' || phase.interruption === 'stopped') return 'Stopped';
      return 'Feasible';
  }
}

/** Such as `breakpoint on variable day`. Null if the user paused the run, or it is not paused. */
export function haltCause(run: Run | undefined): string | null {
  return run?.phase.kind === 'paused' && run.halt ? describeHalt(run.halt) : null;
}

function describeHalt({ reason, detail, node }: Halt): string | null {
  switch (reason) {
    case 'pause':
      return null;
    case 'step':
      if (node === NONE) return 'after a step';
      return node === 0 ? 'at the root' : `at node ${formatCount(node)}`;
    case 'solution':
      return 'at a solution';
    case 'depth':
      return `breakpoint at depth ${detail}`;
    case 'bound':
    case 'variable':
    case 'function':
      return `breakpoint on ${reason} ${detail}`;
  }
}

/** One sentence on where the run stands. */
export function explainRun({ phase, results, progress, options, halt }: Run): string {
  const solved = results !== null && results.solutions.count > 0;
  switch (phase.kind) {
    case 'running':
      if (!results) return 'Reading the model…';
      if (!progress) return 'Preprocessing…';
      return solved ? 'Searching for a better solution…' : 'Searching for a first solution…';
    case 'paused': {
      const cause = halt && describeHalt(halt);
      return cause ? `The run is paused: ${cause}.` : 'The run is paused.';
    }
    case 'refused':
    case 'failed':
      return phase.reason;
    case 'ended': {
      const under = options.restrictions === null ? '' : ' under the restrictions';
      if (phase.status === 'optimal') return `The best solution is proved optimal${under}.`;
      if (phase.status === 'infeasible') {
        return options.upperBound === null
          ? `The model has no solution${under}.`
          : `No solution${under} is better than ${options.upperBound}, the bound in the run options.`;
      }
      const cause = INTERRUPTIONS[phase.interruption ?? 'stopped'];
      return solved
        ? `${cause}. A better solution may exist.`
        : `${cause} before any solution was found.`;
    }
  }
}

export function boundTexts(point: Pick<Progress, 'bound' | 'best'>, units: CostUnits): BoundTexts {
  const gap = relativeGap(point);
  return {
    best: point.best === null ? null : formatCost(point.best, units),
    bound: Number.isFinite(point.bound) ? formatCost(point.bound, units) : null,
    gap: gap === null ? null : formatGap(gap),
  };
}

export function currentBounds(run: Run | undefined): BoundTexts {
  if (!run?.results || !run.progress) return { best: null, bound: null, gap: null };
  return boundTexts(run.progress, run.results.model.units);
}
