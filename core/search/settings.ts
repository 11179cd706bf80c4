import type { Dominance, EngineSettings } from '../engine/settings';
import type { Arrival, SearchListener } from './listener';
import type { PaceSettings } from './pace';
import type { ValueOrderSettings } from './value-order';
import type { VariableOrderSettings } from './variable-order';

export interface SearchSettings {
  readonly engine: EngineSettings;
  /** Takes over from the engine's own once the root is propagated. */
  readonly dominance: Dominance;
  readonly variableOrder: VariableOrderSettings;
  readonly valueOrder: ValueOrderSettings;
  readonly pace: PaceSettings;
  readonly seed: number;
  /** The search yields as soon as it has made this many, so that it can be stopped there. */
  readonly backtrackLimit: number;
}

/** Counts that a search keeps up to date for whoever runs it. */
export interface Tally {
  /** All but the root. */
  nodes: number;
  backtracks: number;
  dominatedValues: number;
}

/** All that a search needs beside its network. */
export interface SearchRequest {
  readonly settings: SearchSettings;
  readonly tally: Tally;
  readonly listener: SearchListener | null;
  /** How the root of this search fits into the tree that the listener sees. */
  readonly root: Arrival;
  /** The variables in the order of directional consistency. */
  readonly order: readonly number[];
  /** After a solution of this cost, only those that cost less than the result are of interest. */
  readonly cutoffAfter: (cost: number) => number;
}
