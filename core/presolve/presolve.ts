import type { Network } from '../model/network';
import { compressDomains } from './compress-domains';
import { dropUnused } from './drop-unused';
import { eliminateFunctional, type FunctionalElimination } from './functional-elimination';
import { applyInTurn, type Reformulation } from './reformulation';
import { shiftCosts } from './shift-costs';

export interface PresolveSettings {
  readonly functionalElimination: FunctionalElimination;
}

/** Makes a network fit for the engine, and smaller where that is cheap. */
export function presolve(network: Network, settings: PresolveSettings): Reformulation {
  return applyInTurn(network, [
    shiftCosts,
    compressDomains,
    (shifted) => eliminateFunctional(shifted, settings.functionalElimination),
    dropUnused,
  ]);
}
