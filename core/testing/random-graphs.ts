import fc from 'fast-check';
import { networkOfScopes } from '../bench/graphs';
import type { DecompositionOptions } from '../graph/decomposition-options';
import type { Network } from '../model/network';
import { Random } from '../model/random';

/** Networks of which only the scopes matter: from dust and forests to near cliques. */
export function randomGraphs(maxVariables: number): fc.Arbitrary<Network> {
  return fc.noShrink(fc.noBias(fc.integer())).map((seed) => {
    const random = new Random(seed);
    const size = random.below(maxVariables + 1);
    const scopes = Array.from({ length: random.below(3 * size + 1) }, () => {
      const arity = random.below(5) === 0 ? random.below(6) : 2;
      return [...random.permutation(size).subarray(0, arity)];
    });
    return networkOfScopes(size, scopes);
  });
}

/** Any options but `rootCluster`, whose range depends on the others. */
export const randomShapes: fc.Arbitrary<DecompositionOptions> = fc.record({
  decompositionMethod: fc.integer({ min: 1, max: 3 }),
  ordering: fc.constantFrom(null, -1, -2, -3, -4, -5, -6, -7, -8, -9),
  rootHeuristic: fc.constantFrom(null, null, 0, 1, 2, 3),
  rootCluster: fc.constant(null),
  minimiseHeight: fc.boolean(),
  maxProperVariables: fc.constantFrom(null, null, 1, 2),
  maxSeparator: fc.constantFrom(null, null, null, 0, 1, 3),
  minProperVariables: fc.constantFrom(null, null, null, 2, 3),
  leafMerging: fc.constantFrom(null, null, null, 0.6, 1),
});
