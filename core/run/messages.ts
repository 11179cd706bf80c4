/** What the app and a solver process say to each other. All of it survives structured cloning. */
import type { Diagnostic } from '../formats/diagnostic';
import type { TreeDecomposition } from '../graph/tree-decomposition';
import type { Identity } from '../model/identity';
import type { Variable } from '../model/network';
import type { CostUnits } from '../model/units';
import type { TraceChunk } from '../trace/recorder';
import type { Breakpoints } from './breakpoints';
import type { Halt, Stride } from './debugger';
import type { RunEvent } from './events';
import type { SolveOptions } from './options';

export interface RunRequest {
  /** Its suffix tells the format. */
  readonly fileName: string;
  /** As in a file: in any encoding, compressed or not. */
  readonly bytes: Uint8Array;
  readonly options: SolveOptions;
  /** The search follows exactly this tree, whatever the options say of its shape. `-B=0` counts as 1. */
  readonly decomposition?: TreeDecomposition;
  readonly breakpoints?: Breakpoints;
  /** To halt after going this far, as a paused run would. */
  readonly stride?: Stride;
}

export type RunCommand =
  | { readonly type: 'start'; readonly request: RunRequest }
  | { readonly type: 'pause' }
  | { readonly type: 'resume'; readonly stride?: Stride }
  | { readonly type: 'breakpoints'; readonly breakpoints: Breakpoints }
  | { readonly type: 'stop' };

/** What it takes to show a run's results in the model's own words. */
export interface ModelSummary {
  readonly name: string;
  readonly variables: readonly Variable[];
  readonly units: CostUnits;
}

export type RunMessage =
  | { readonly type: 'model'; readonly model: ModelSummary }
  /** At most 20 a second. Of several ticks, only the last is kept. */
  | {
      readonly type: 'batch';
      readonly events: readonly RunEvent[];
      readonly log: readonly string[];
      /** The nodes visited since the last batch. */
      readonly trace: TraceChunk | null;
      /** Null where the platform does not tell. */
      readonly memoryBytes: number | null;
    }
  /**
   * The run is paused, and all its nodes have been sent. `resumptions` counts the `resume` commands
   * obeyed so far, which tells whether this crossed another on its way.
   */
  | { readonly type: 'halted'; readonly halt: Halt; readonly resumptions: number }
  /** The search has ended without meeting these breakpoints. */
  | { readonly type: 'unreached'; readonly parts: readonly Identity[] }
  /** The model has errors. Nothing follows. */
  | { readonly type: 'invalid'; readonly diagnostics: readonly Diagnostic[] }
  /** The solver threw, or its process died. Nothing follows. */
  | { readonly type: 'failed'; readonly reason: string };
