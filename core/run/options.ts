import {
  DEFAULT_DECOMPOSITION_OPTIONS,
  type DecompositionOptions,
} from '../graph/decomposition-options';

/** What steers a run. The option table gives each field its flag, its limits and its help. */
export interface SolveOptions extends DecompositionOptions {
  /** In the file's units: only solutions strictly better than this count. */
  readonly upperBound: string | null;
  /** The operations of `-x`, as text. They go by index, and so belong to one model. */
  readonly restrictions: string | null;
  /** Seconds, pauses left out. */
  readonly timeLimit: number | null;
  readonly backtrackLimit: number | null;
  /** In the file's units. */
  readonly absoluteGap: string | null;
  /** A fraction: 0.05 is 5 %. */
  readonly relativeGap: number | null;
  /** Negative to seed from the clock. */
  readonly seed: number;

  /** 0 NC, 1 AC, 2 DAC, 3 FDAC, 4 EDAC. */
  readonly consistency: number;
  /** The most neighbours, up to 3, of a variable eliminated during search. Null for none. */
  readonly eliminationDegree: number | null;
  /** 0 off, 1 functional, 2 bijective only. */
  readonly functionalElimination: number;
  /** 0 off, 1 restricted, 2 also in full before search, 3 in full throughout, 4 only before. */
  readonly deadEndElimination: number;

  /** The most backtracks in one dive of hybrid best-first search. Null for depth-first search. */
  readonly bestFirst: number | null;
  /** Percentages of replayed nodes, between which best-first search keeps itself. */
  readonly minRedundancy: number;
  readonly maxRedundancy: number;
  /** With more open nodes than this, best-first search turns depth-first. */
  readonly openNodeLimit: number | null;

  readonly staticOrder: boolean;
  /** Degrees are weighted by conflicts if there are fewer functions than this. */
  readonly weightedDegree: number | null;
  readonly lastConflict: boolean;
  /** 0 off, 1 split large domains by value, 2 by unary cost. */
  readonly dichotomy: number;
  readonly phaseSaving: boolean;
}

export const DEFAULT_OPTIONS: SolveOptions = {
  upperBound: null,
  restrictions: null,
  timeLimit: null,
  backtrackLimit: null,
  absoluteGap: null,
  relativeGap: null,
  seed: 1,
  consistency: 4,
  eliminationDegree: 3,
  functionalElimination: 1,
  deadEndElimination: 1,
  bestFirst: 16384,
  minRedundancy: 5,
  maxRedundancy: 10,
  openNodeLimit: null,
  staticOrder: false,
  weightedDegree: 1_000_000,
  lastConflict: true,
  dichotomy: 1,
  phaseSaving: true,
  ...DEFAULT_DECOMPOSITION_OPTIONS,
};
