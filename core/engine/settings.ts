/** In the order of the `-k` flag. */
export const CONSISTENCIES = ['NC', 'AC', 'DAC', 'FDAC', 'EDAC'] as const;
export type Consistency = (typeof CONSISTENCIES)[number];

/** Which pairs of values dead-end elimination compares. */
export type Dominance = 'none' | 'extremes' | 'all';

export interface EngineSettings {
  readonly consistency: Consistency;
  /** Variables with at most this many neighbours are eliminated. Negative for none. */
  readonly eliminationDegree: number;
  readonly dominance: Dominance;
}
