import type { LayoutMethod } from './layout/layout';
import type { FunctionFilter } from './model/filter';

export type PictureKind = 'graph' | 'clusters' | 'matrix';

/** A number that each variable has. */
export type Measure = 'domain' | 'degree' | 'tightness';

export interface GraphSettings {
  readonly picture: PictureKind | 'automatic';
  readonly primal: boolean;
  readonly filter: FunctionFilter;
  readonly layout: LayoutMethod;
  readonly colour: Measure | 'cluster' | 'nothing';
  readonly size: Measure | 'nothing';
  /** Whether the failures of the search take the place of those two. */
  readonly failures: boolean;
}

export const DEFAULT_SETTINGS: GraphSettings = {
  picture: 'automatic',
  primal: false,
  filter: { hiddenArities: [], hiddenKinds: [] },
  layout: 'stress',
  colour: 'degree',
  size: 'domain',
  failures: false,
};

/** The variables within some steps of these. They go by name, which outlasts edits. */
export interface Focus {
  readonly names: readonly string[];
  readonly steps: number;
}

/** The part of one model that the user has asked for. */
export interface Exploration {
  readonly focus: Focus | null;
  /** The keys of the folds that were opened, the latest last. */
  readonly opened: readonly string[];
}

export const WHOLE_MODEL: Exploration = { focus: null, opened: [] };
