import { positionsIn } from '../../../core/graph/elimination-tree';

/** The primal graph and its fill along an elimination order, and any one step of that. */

/** An edge is two consecutive entries, each a variable. */
export type Edges = Int32Array;

export interface EliminationTrace {
  readonly order: Int32Array;
  readonly edges: Edges;
  /** In the order in which they are added. */
  readonly fill: Edges;
  /** Where each step's edges end in `fill`. Shorter than the order if there were too many to keep. */
  readonly fillEnds: Int32Array;
}

export interface EliminationStep {
  /** From 0. */
  readonly index: number;
  /** The one going now. */
  readonly variable: number;
  /** Those gone before it. */
  readonly eliminated: Int32Array;
  /** All so far, those of this step last. */
  readonly fillEdges: Edges;
  readonly newFillEdges: Edges;
}

/** The remaining neighbours of the variable that is going, which its step makes a clique. */
export interface Neighbourhood {
  /** In elimination order. */
  readonly neighbours: readonly number[];
  /** The edges among them and to the variable that are not the model's own. */
  readonly earlierFill: readonly (readonly [number, number])[];
}

export function stepAt({ order, fill, fillEnds }: EliminationTrace, at: number): EliminationStep {
  const index = Math.max(0, Math.min(fillEnds.length - 1, at));
  return {
    index,
    variable: order[index],
    eliminated: order.subarray(0, index),
    fillEdges: fill.subarray(0, fillEnds[index]),
    newFillEdges: fill.subarray(index === 0 ? 0 : fillEnds[index - 1], fillEnds[index]),
  };
}

/** The first step after `index` that adds an edge. */
export function nextStepWithFill({ fillEnds }: EliminationTrace, index: number): number | null {
  const next = fillEnds.findIndex((end) => end > fillEnds[index]);
  return next < 0 ? null : next;
}

export function forEachEdge(edges: Edges, visit: (a: number, b: number) => void): void {
  for (let at = 0; at < edges.length; at += 2) visit(edges[at], edges[at + 1]);
}

export function neighbourhoodAt(trace: EliminationTrace, step: EliminationStep): Neighbourhood {
  const positions = positionsIn(trace.order);
  const earlier = step.fillEdges.subarray(0, step.fillEdges.length - step.newFillEdges.length);
  const inClique = new Uint8Array(positions.length);
  for (const edges of [trace.edges, earlier]) {
    forEachEdge(edges, (a, b) => {
      if (a === step.variable && positions[b] > step.index) inClique[b] = 1;
      if (b === step.variable && positions[a] > step.index) inClique[a] = 1;
    });
  }
  const neighbours = Array.from(trace.order.filter((variable) => inClique[variable]));
  inClique[step.variable] = 1;
  const earlierFill: [number, number][] = [];
  forEachEdge(earlier, (a, b) => {
    if (inClique[a] && inClique[b]) earlierFill.push([a, b]);
  });
  return { neighbours, earlierFill };
}
