/** What the rest of the app has to say about a diagram's elements, whatever their looks. */
import { formatCost, type CostUnits } from '../../../core/model/units';
import { selectedIndices, type Selection } from '../../selection/selection';
import type { Elimination } from '../model/clustering';
import type { Diagram, DiagramEdge, DiagramNode } from './diagram';

/** A solution, as seen on a diagram. */
export interface Valuation {
  /** For the variables that are drawn. */
  readonly valueNames: ReadonlyMap<number, string>;
  readonly costs: Float64Array;
  readonly units: CostUnits;
}

export interface Overlays {
  readonly selection: Selection | null;
  readonly valuation: Valuation | null;
  readonly elimination: Elimination | null;
}

export interface Mark {
  /** `near` is for the edges of a selected variable, and the variables of a selected function. */
  readonly emphasis: 'selected' | 'near' | 'next' | null;
  readonly isFaded: boolean;
  readonly value: string | null;
  /** Null if it is 0. */
  readonly cost: string | null;
}

export interface Marks {
  readonly nodes: readonly Mark[];
  readonly edges: readonly Mark[];
  /** Between nodes. */
  readonly fill: readonly (readonly [number, number])[];
}

export const MAX_FILL_EDGES = 1500;

export function marksOf(diagram: Diagram, { selection, valuation, elimination }: Overlays): Marks {
  const { nodes, edges, nodeOf } = diagram;
  const chosen = selectedElements(diagram, selection);
  const near = new Set<DiagramNode | DiagramEdge>();
  for (const edge of edges) {
    const ends = [nodes[edge.source], nodes[edge.target]];
    if (selection?.kind === 'function' && chosen.has(edge)) ends.forEach((end) => near.add(end));
    if (selection?.kind === 'variable' && ends.some((end) => chosen.has(end))) near.add(edge);
  }
  const gone = eliminatedNodes(diagram, elimination);
  const next = elimination && nodes[nodeOf[elimination.order[elimination.count]]];

  function mark(element: DiagramNode | DiagramEdge, isFaded: boolean, value?: string): Mark {
    const cost = element.functions.reduce((sum, index) => sum + (valuation?.costs[index] ?? 0), 0);
    const emphasis = chosen.has(element) ? 'selected' : near.has(element) ? 'near' : null;
    return {
      emphasis: element === next ? 'next' : emphasis,
      isFaded,
      value: value ?? null,
      cost: valuation && cost !== 0 ? formatCost(cost, valuation.units) : null,
    };
  }

  return {
    nodes: nodes.map((node, index) => {
      const value = node.kind === 'variable' ? valuation?.valueNames.get(node.variable) : undefined;
      return mark(node, gone.has(index), value);
    }),
    edges: edges.map((edge) => mark(edge, gone.has(edge.source) || gone.has(edge.target))),
    fill: fillBetweenNodes(diagram, elimination),
  };
}

export function selectedElements(
  { nodes, edges, nodeOf }: Diagram,
  selection: Selection | null,
): Set<DiagramNode | DiagramEdge> {
  const functions = new Set(selectedIndices(selection, 'function'));
  const holders = selectedIndices(selection, 'variable').map((variable) => nodeOf[variable]);
  return new Set([
    ...holders.filter((node) => node >= 0).map((node) => nodes[node]),
    ...[...nodes, ...edges].filter(
      (element) => functions.size > 0 && element.functions.some((index) => functions.has(index)),
    ),
  ]);
}

/** A fold goes with its last variable, and a function's node when fewer than two of its own are left. */
function eliminatedNodes(diagram: Diagram, elimination: Elimination | null): Set<number> {
  if (!elimination) return new Set();
  const { nodes, edges, nodeOf } = diagram;
  const left = new Set(elimination.order.slice(elimination.count).map((each) => nodeOf[each]));
  const endsLeft = nodes.map(() => 0);
  for (const { source, target } of edges) if (left.has(source)) endsLeft[target]++;
  const isGone = (node: number): boolean =>
    nodes[node].kind === 'function' ? endsLeft[node] < 2 : !left.has(node);
  return new Set([...nodes.keys()].filter(isGone));
}

/** The latest ones, if there are too many. */
function fillBetweenNodes({ nodeOf }: Diagram, elimination: Elimination | null): Marks['fill'] {
  const fill = elimination?.fill ?? [];
  const pairs = new Map<string, [number, number]>();
  for (let at = fill.length - 2; at >= 0 && pairs.size < MAX_FILL_EDGES; at -= 2) {
    const [low, high] = [nodeOf[fill[at]], nodeOf[fill[at + 1]]].sort((a, b) => a - b);
    if (low >= 0 && low !== high) pairs.set(`${low} ${high}`, [low, high]);
  }
  return [...pairs.values()];
}
