/** What `decompose --json` prints. Scripts rely on each field, so none may ever go or change. */
import type { Decomposed } from '../graph/decompose';
import { metricsOf } from '../graph/metrics';
import { jsonLine } from './json';

export function decompositionJson(decomposed: Decomposed, lowerBound: number): string {
  const { decomposition, eliminationOrder, heuristic } = decomposed;
  const { width, height, largestSeparator } = metricsOf(decomposition);
  return jsonLine({
    width,
    height,
    largestSeparator,
    lowerBound,
    heuristic,
    eliminationOrder,
    clusters: decomposition.clusters.map(({ parent, variables }, id) => ({
      id,
      parent,
      variables,
    })),
  });
}
