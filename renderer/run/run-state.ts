/** What the app knows of one run, and how each message from its solver adds to that. */
import type { Diagnostic } from '../../core/formats/diagnostic';
import type { Identity } from '../../core/model/identity';
import type { Halt } from '../../core/run/debugger';
import type { Interruption, Progress, RunEvent, RunStatus } from '../../core/run/events';
import type { ModelSummary, RunMessage } from '../../core/run/messages';
import type { SolveOptions } from '../../core/run/options';
import type { ClusterActivity } from '../../core/search/events';
import { NONE } from '../../core/trace/nodes';
import { Trace } from '../../core/trace/trace';
import { LogBuffer } from '../log/log-buffer';
import { BoundSeries } from '../progress/bound-series';
import type { RunSource } from '../runs/run-source';
import { SolutionStore } from '../solutions/solution-store';
import { countOf } from './figures';

export type RunPhase =
  | { readonly kind: 'running' }
  | { readonly kind: 'paused' }
  | {
      readonly kind: 'ended';
      readonly status: RunStatus;
      readonly interruption: Interruption | null;
    }
  /** The model has errors, and was not solved. */
  | { readonly kind: 'refused'; readonly reason: string }
  | { readonly kind: 'failed'; readonly reason: string };

/** What a run was asked to solve. */
export interface RunOrigin {
  readonly id: number;
  readonly fileName: string;
  /** The document's version and its buffer's revision, when the run began. */
  readonly version: number;
  readonly revision: number;
  readonly options: SolveOptions;
  /** Names the decomposition that it searches along, if any: see `recipeOf`. */
  readonly recipe: string | null;
}

export interface RunResults {
  readonly model: ModelSummary;
  readonly solutions: SolutionStore;
  readonly bounds: BoundSeries;
  readonly trace: Trace;
}

/**
 * Each change makes a new `Run`. Its log, solutions, bounds and trace are too large to copy: they grow in
 * place, and are shared with the `Run` before.
 */
export interface Run extends RunOrigin {
  readonly phase: RunPhase;
  /** Null until the solver is started. */
  readonly source: RunSource | null;
  readonly log: LogBuffer;
  /** Null until the solver has read the model. */
  readonly results: RunResults | null;
  readonly progress: Progress | null;
  readonly pace: Pace;
  /** The latest report of a search along a decomposition. */
  readonly clusters: ClusterActivity | null;
  readonly memoryBytes: number | null;
  /** The solution that the user chose. Null to follow the newest. */
  readonly picked: number | null;
  /** The node of the search tree that every view shows. */
  readonly pickedNode: number | null;
  /** Whether a part of the model was selected after that node was picked. */
  readonly selectedSince: boolean;
  /** While the run is being replayed: how many nodes it had visited by then. */
  readonly moment: number | null;
  /** Where and why the solver is paused. */
  readonly halt: Halt | null;
  /** The breakpoints that the search ended without meeting. */
  readonly unreached: readonly Identity[];
  /** How often the solver has been told to resume. */
  readonly resumptions: number;
}

/** The speed over the last full interval, and where that interval ended. */
interface Pace extends Pick<Progress, 'nodes' | 'seconds'> {
  readonly nodesPerSecond: number | null;
}

const PACE_INTERVAL_SECONDS = 1;

export function newRun(origin: RunOrigin): Run {
  return {
    ...origin,
    phase: { kind: 'running' },
    source: null,
    log: new LogBuffer(),
    results: null,
    progress: null,
    pace: { nodes: 0, seconds: 0, nodesPerSecond: null },
    clusters: null,
    memoryBytes: null,
    picked: null,
    pickedNode: null,
    selectedSince: false,
    moment: null,
    halt: null,
    unreached: [],
    resumptions: 0,
  };
}

export function receive(run: Run, message: RunMessage): Run {
  switch (message.type) {
    case 'model': {
      const { model } = message;
      const solutions = new SolutionStore(model.variables);
      return {
        ...run,
        results: { model, solutions, bounds: new BoundSeries(), trace: new Trace() },
      };
    }
    case 'batch':
      run.log.append(message.log);
      if (message.trace) run.results?.trace.append(message.trace);
      return message.events.reduce(applyEvent, {
        ...run,
        memoryBytes: message.memoryBytes ?? run.memoryBytes,
      });
    case 'halted':
      return isLive(run) && message.resumptions === run.resumptions
        ? halted(run, message.halt)
        : run;
    case 'unreached':
      return { ...run, unreached: message.parts };
    case 'invalid':
      return refuse(run, message.diagnostics);
    case 'failed':
      run.log.append([message.reason]);
      return { ...run, phase: { kind: 'failed', reason: message.reason } };
  }
}

/** The user's Stop counts at once, though the solver's last words may still be on their way. */
export function markStopped(run: Run): Run {
  const status = solutionCount(run) > 0 ? 'feasible' : 'unknown';
  return { ...run, phase: { kind: 'ended', status, interruption: 'stopped' } };
}

export function isLive({ phase }: Run): boolean {
  return phase.kind === 'running' || phase.kind === 'paused';
}

export function solutionCount(run: Run): number {
  return run.results?.solutions.count ?? 0;
}

/** The index of the solution that every view shows. */
export function chosenSolution(run: Run): number | null {
  const count = solutionCount(run);
  return run.picked ?? (count > 0 ? count - 1 : null);
}

/** The present speed of a live run, and the mean speed of one that has ended. */
export function nodesPerSecond(run: Run): number | null {
  if (isLive(run) && run.pace.nodesPerSecond !== null) return run.pace.nodesPerSecond;
  const { progress } = run;
  return progress && progress.seconds > 0 ? progress.nodes / progress.seconds : null;
}

function halted(run: Run, halt: Halt): Run {
  const pickedNode = halt.node === NONE ? run.pickedNode : halt.node;
  return {
    ...run,
    phase: { kind: 'paused' },
    halt,
    pickedNode,
    selectedSince: false,
    moment: null,
  };
}

function applyEvent(run: Run, event: RunEvent): Run {
  const { progress } = event;
  if (run.results) {
    const { solutions, bounds } = run.results;
    if (event.type === 'solution') solutions.add(event.cost, progress.seconds, event.values);
    bounds.record(progress, solutions.count);
  }
  const phase: RunPhase =
    event.type === 'end'
      ? { kind: 'ended', status: event.status, interruption: event.interruption }
      : run.phase;
  const clusters = event.type === 'clusters' ? event.clusters : run.clusters;
  return { ...run, phase, progress, clusters, pace: advancePace(run.pace, progress) };
}

function advancePace(pace: Pace, { nodes, seconds }: Progress): Pace {
  const elapsed = seconds - pace.seconds;
  if (elapsed < PACE_INTERVAL_SECONDS) return pace;
  return { nodes, seconds, nodesPerSecond: (nodes - pace.nodes) / elapsed };
}

function refuse(run: Run, diagnostics: readonly Diagnostic[]): Run {
  run.log.append(
    diagnostics.map(
      ({ line, column, severity, message }) =>
        `${run.fileName}:${line}:${column}: ${severity}: ${message}`,
    ),
  );
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const reason = `The model has ${countOf(errors, 'error')}, so it was not solved.`;
  return { ...run, phase: { kind: 'refused', reason } };
}
