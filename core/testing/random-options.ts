import fc from 'fast-check';
import { DEFAULT_OPTIONS, type SolveOptions } from '../run/options';

/** Any combination of the options that change the method, and none that ends a run early. */
export const randomMethods: fc.Arbitrary<SolveOptions> = fc
  .record({
    seed: fc.nat(1000),
    consistency: fc.constantFrom(4, 4, 3, 2, 1, 0),
    eliminationDegree: fc.constantFrom(null, null, 0, 1, 2, 3),
    functionalElimination: fc.nat(2),
    deadEndElimination: fc.constantFrom(0, 0, 1, 1, 2, 3, 4),
    bestFirst: fc.constantFrom(null, 1, 2, 16384),
    openNodeLimit: fc.constantFrom(null, null, 3),
    staticOrder: fc.boolean(),
    weightedDegree: fc.constantFrom(null, 1_000_000),
    lastConflict: fc.boolean(),
    dichotomy: fc.nat(2),
    phaseSaving: fc.boolean(),
  })
  .map((method) => ({ ...DEFAULT_OPTIONS, ...method }));
