/** All that is kept of a run. `docs/saved-runs.md` describes its file. */
import type { TreeDecomposition } from '../../graph/tree-decomposition';
import type { ClusterActivity } from '../../search/events';
import type { TraceChunk } from '../../trace/recorder';
import type { Interruption, Progress, RunStatus } from '../events';
import type { SolveOptions } from '../options';
import type { SavedSolutions } from './solutions';

export const RUN_SUFFIX = 'mprun';

export function isRunFile(fileName: string): boolean {
  return fileName.toLowerCase().endsWith(`.${RUN_SUFFIX}`);
}

export type Verdict =
  | {
      readonly kind: 'ended';
      readonly status: RunStatus;
      readonly interruption: Interruption | null;
    }
  | { readonly kind: 'failed'; readonly reason: string };

/** Where the bounds stood when one of them had moved. */
export interface BoundChange extends Omit<Progress, 'backtracks'> {
  /** How many solutions had been found. */
  readonly solutions: number;
}

export interface SavedRun {
  /** The model's. Its suffix tells the format. */
  readonly fileName: string;
  /** As in a file: in any encoding, compressed or not. */
  readonly text: Uint8Array;
  readonly options: SolveOptions;
  /** The tree that the search followed, to which the nodes' clusters refer. */
  readonly decomposition: TreeDecomposition | null;
  readonly clusters: ClusterActivity | null;
  readonly verdict: Verdict;
  /** Null if the run ended before its search began. */
  readonly progress: Progress | null;
  readonly bounds: readonly BoundChange[];
  readonly solutions: SavedSolutions;
  /** Each line ends in a line feed. */
  readonly log: string;
  readonly trace: readonly TraceChunk[];
}

/** The file cannot be opened as a run. The message is for the user. */
export class RunFileError extends Error {}

export function damaged(fault: string): RunFileError {
  return new RunFileError(`the run file is damaged: ${fault}`);
}
