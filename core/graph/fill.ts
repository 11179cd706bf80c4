import type { Network } from '../model/network';
import { primalGraph } from './primal-graph';
import { ShrinkingGraph } from './shrinking-graph';

export interface EliminationStep {
  readonly variable: number;
  /** Those not yet eliminated, in increasing order. */
  readonly neighbours: readonly number[];
  /** The edges that make them a clique, the lower variable first. */
  readonly fillEdges: readonly (readonly [number, number])[];
}

/** Plays an order through. A step is computed only when asked for: a wide order has huge ones. */
export function* eliminationSteps(
  network: Network,
  order: readonly number[],
): Generator<EliminationStep, void> {
  const graph = new ShrinkingGraph(primalGraph(network));
  for (const variable of order) {
    const neighbours = [...graph.remove(variable)].sort((first, second) => first - second);
    const fillEdges = neighbours
      .slice(0, -1)
      .flatMap((first, index) =>
        graph.joinToAll(first, neighbours, index + 1).map((second) => [first, second] as const),
      );
    yield { variable, neighbours, fillEdges };
  }
}
