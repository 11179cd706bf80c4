/** Chooses what to draw of a network, and says what that leaves out. */
import { countOf, formatCount } from '../run/figures';
import { buildDiagram, SCREEN_LIMITS, type Contents } from './diagram/build';
import type { Diagram } from './diagram/diagram';
import { foldClusters } from './diagram/folds';
import type { Matrix } from './matrix/matrix';
import type { Clustering } from './model/clustering';
import { shownFunctions, type FunctionFilter } from './model/filter';
import { neighbourhood, type Hypergraph } from './model/hypergraph';
import type { Exploration, GraphSettings } from './settings';

export interface PictureRequest extends Exploration {
  readonly picture: GraphSettings['picture'];
  readonly primal: boolean;
  readonly filter: FunctionFilter;
  readonly clustering: Clustering | null;
}

export type Picture = { readonly notes: readonly string[] } & (
  | {
      readonly kind: 'graph' | 'clusters';
      readonly diagram: Diagram;
      /** Whether some variables are in no node. */
      readonly isPartial: boolean;
    }
  | { readonly kind: 'matrix'; readonly matrix: Matrix }
  | { readonly kind: 'empty' | 'awaiting clusters' }
);

/** Past this mean degree, edges hide each other whatever the layout. */
const MAX_MEAN_DEGREE = 32;
/** A graph that is nearly complete has no shape to show, unless it is tiny. */
const MAX_DENSITY = 0.7;
const TINY = 10;

export function choosePicture(graph: Hypergraph, request: PictureRequest): Picture {
  const { variables } = graph.network;
  if (variables.length === 0) return { kind: 'empty', notes: [] };
  const { picture, primal, clustering } = request;
  const functions = shownFunctions(graph, request.filter);
  const notes = filterNotes(graph, functions);
  const all = clustering ? [...clustering.eliminationOrder] : [...variables.keys()];
  const whole: Contents = { variables: all, folds: [], functions, primal, clustering };

  const focused = focusedVariables(graph, request);
  if (focused) return partOf(graph, { ...whole, variables: focused }, 'graph', notes);

  if (picture === 'clusters') {
    if (!clustering) return { kind: 'awaiting clusters', notes };
    const { folds, loose } = foldClusters(clustering, request.opened);
    return partOf(graph, { ...whole, variables: loose, folds }, 'clusters', notes);
  }

  const inFileOrder = { ...whole, variables: [...variables.keys()] };
  const diagram = picture === 'matrix' ? null : buildDiagram(graph, inFileOrder);
  if (diagram && (picture === 'graph' || !isDense(diagram))) {
    return { kind: 'graph', diagram, isPartial: false, notes };
  }
  if (picture === 'graph') {
    const hub = busiestVariable(graph);
    const nearest = [...new Set([...neighbourhood(graph, [hub], Infinity), ...all])];
    const around = `Around ${variables[hub].name}. Find a variable to look elsewhere.`;
    return partOf(graph, { ...whole, variables: nearest }, 'graph', [...notes, around]);
  }
  const order = clustering
    ? 'In elimination order.'
    : 'In file order, until the decomposition is ready.';
  return { kind: 'matrix', matrix: matrixOf(all, functions), notes: [order, ...notes] };
}

function matrixOf(order: readonly number[], functions: readonly number[]): Matrix {
  const rowOf = new Int32Array(order.length);
  order.forEach((variable, row) => (rowOf[variable] = row));
  return { order: Int32Array.from(order), rowOf, functions: Int32Array.from(functions) };
}

function focusedVariables(graph: Hypergraph, { focus }: Exploration): number[] | null {
  if (!focus) return null;
  const names = new Set(focus.names);
  const seeds = graph.network.variables.flatMap(({ name }, index) =>
    names.has(name) ? index : [],
  );
  return seeds.length > 0 ? neighbourhood(graph, seeds, focus.steps) : null;
}

/** Draws as many of the variables as fit, the first ones by preference. */
function partOf(
  graph: Hypergraph,
  contents: Contents,
  kind: 'graph' | 'clusters',
  earlierNotes: readonly string[],
): Picture {
  const notes = [...earlierNotes];
  let variables = contents.variables.slice(0, SCREEN_LIMITS.nodes);
  let diagram = buildDiagram(graph, { ...contents, variables });
  while (!diagram && variables.length > 0) {
    variables = variables.slice(0, Math.floor(0.75 * variables.length));
    diagram = buildDiagram(graph, { ...contents, variables });
  }
  if (!diagram) {
    const folds = contents.folds.slice(0, contents.folds.length / 2);
    return partOf(graph, { ...contents, folds }, kind, notes);
  }
  const drawn = diagram.nodeOf.filter((node) => node >= 0).length;
  const total = diagram.nodeOf.length;
  if (drawn < total) {
    notes.unshift(`${formatCount(drawn)} of ${countOf(total, 'variable')} are drawn.`);
  }
  if (diagram.nodes.some((node) => node.kind === 'fold')) {
    notes.push('Double-click a fold to open it.');
  }
  return { kind, diagram, isPartial: drawn < total, notes };
}

function isDense({ nodes, edges }: Diagram): boolean {
  const meanDegree = (2 * edges.length) / nodes.length;
  const isNearlyComplete = nodes.length > TINY && meanDegree > MAX_DENSITY * (nodes.length - 1);
  return meanDegree > MAX_MEAN_DEGREE || isNearlyComplete;
}

function busiestVariable({ incident }: Hypergraph): number {
  return incident.reduce((best, { length }, at) => (length > incident[best].length ? at : best), 0);
}

function filterNotes({ network }: Hypergraph, shown: readonly number[]): string[] {
  const hidden = network.functions.filter(({ scope }) => scope.length > 0).length - shown.length;
  return hidden > 0 ? [`The filter hides ${countOf(hidden, 'function')}.`] : [];
}
