import type { Assignment, Network } from '../../model/network';

/** What it takes to write a solution in a model's own words. */
export type Vocabulary = Pick<Network, 'name' | 'variables' | 'units'>;

export interface Solution {
  readonly cost: number;
  readonly values: Assignment;
}
