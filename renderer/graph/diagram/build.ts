/** Turns chosen variables, folds and functions into a diagram. */
import { countOf } from '../../run/figures';
import type { Clustering } from '../model/clustering';
import { combinedKind, degreeOf, type FunctionKind, type Hypergraph } from '../model/hypergraph';
import { describeFunctions, functionName } from '../model/names';
import type { Diagram, DiagramEdge, DiagramNode, FoldNode, VariableNode } from './diagram';
import type { Fold } from './folds';

export interface Limits {
  readonly nodes: number;
  readonly edges: number;
}

/** What cytoscape redraws, and the layout places, without a noticeable wait. */
export const SCREEN_LIMITS: Limits = { nodes: 1200, edges: 2500 };

export interface Contents {
  readonly variables: readonly number[];
  readonly folds: readonly Fold[];
  /** Each is drawn among those of its variables that are. */
  readonly functions: readonly number[];
  readonly primal: boolean;
  readonly clustering: Clustering | null;
}

interface Bundle {
  readonly source: number;
  readonly target: number;
  readonly functions: number[];
}

/** How the functions join the nodes. Variables come first, then folds, then the functions' own nodes. */
interface Wiring {
  readonly nodeOf: Int32Array;
  /** The functions that lie within each variable or fold. */
  readonly within: readonly number[][];
  readonly hubs: readonly number[];
  readonly bundles: readonly Bundle[];
}

/** Null if it would be too large. */
export function buildDiagram(
  graph: Hypergraph,
  contents: Contents,
  limits = SCREEN_LIMITS,
): Diagram | null {
  const wiring = wire(graph, contents, limits);
  if (!wiring) return null;
  const { variables, folds, clustering } = contents;
  const { nodeOf, within, hubs, bundles } = wiring;
  const nodes = withDistinctKeys([
    ...variables.map((variable, node) => variableNode(graph, variable, within[node], clustering)),
    ...folds.map((fold, index) => foldNode(fold, within[variables.length + index])),
    ...hubs.map((index) => functionNode(graph, index)),
  ]);
  const edges = bundles.map(({ source, target, functions }): DiagramEdge => ({
    key: JSON.stringify([nodes[source].key, nodes[target].key]),
    description: describeFunctions(graph, functions),
    source,
    target,
    functions,
    hardness: hardnessOf(graph, functions),
    tightness: functions.reduce((most, index) => Math.max(most, graph.tightness[index]), 0),
  }));
  return { nodes, edges, nodeOf };
}

function wire({ network }: Hypergraph, contents: Contents, limits: Limits): Wiring | null {
  const { variables, folds, functions, primal } = contents;
  if (variables.length + folds.length > limits.nodes) return null;
  const holders = [...variables.map((each) => [each]), ...folds.map((fold) => fold.variables)];
  const nodeOf = new Int32Array(network.variables.length).fill(-1);
  holders.forEach((held, node) => held.forEach((variable) => (nodeOf[variable] = node)));
  const within = holders.map((): number[] => []);
  const hubs: number[] = [];
  const bundles = new Map<number, Bundle>();

  function join(source: number, target: number, index: number): void {
    const pair = source * limits.nodes + target;
    const bundle = bundles.get(pair) ?? { source, target, functions: [] };
    bundle.functions.push(index);
    bundles.set(pair, bundle);
  }

  for (const index of functions) {
    const { scope } = network.functions[index];
    const reached = scope.map((variable) => nodeOf[variable]);
    const ends = [...new Set(reached)].filter((node) => node >= 0).sort((a, b) => a - b);
    const isLoose = ends.every((node) => node < variables.length);
    if (ends.length === 1 && !reached.includes(-1)) {
      within[ends[0]].push(index);
    } else if (ends.length > 1 && scope.length > 2 && isLoose && !primal) {
      const hub = holders.length + hubs.push(index) - 1;
      if (hub >= limits.nodes) return null;
      for (const end of ends) join(end, hub, index);
    } else {
      ends.forEach((end, place) => ends.slice(place + 1).forEach((to) => join(end, to, index)));
    }
    if (bundles.size > limits.edges) return null;
  }
  return { nodeOf, within, hubs, bundles: [...bundles.values()] };
}

function variableNode(
  graph: Hypergraph,
  variable: number,
  unary: readonly number[],
  clustering: Clustering | null,
): VariableNode {
  const { name, size } = graph.network.variables[variable];
  const incident = graph.incident[variable];
  const degree = degreeOf(graph, variable);
  const total = incident.reduce((sum, index) => sum + graph.tightness[index], 0);
  const facts = [name, countOf(size, 'value'), countOf(degree, 'neighbour')];
  if (unary.length > 0) facts.push(countOf(unary.length, 'unary function'));
  return {
    kind: 'variable',
    key: `variable ${name}`,
    name,
    description: facts.join(' · '),
    variable,
    functions: unary,
    hardness: hardnessOf(graph, unary),
    measures: { domain: size, degree, tightness: total / Math.max(incident.length, 1) },
    cluster: clustering?.clusterOf[variable] ?? null,
  };
}

function foldNode({ key, name, clusters, variables }: Fold, inner: readonly number[]): FoldNode {
  const facts = [
    name,
    ...(clusters.length > 1 ? [countOf(clusters.length, 'cluster')] : []),
    countOf(variables.length, 'proper variable'),
    `${countOf(inner.length, 'function')} within`,
  ];
  return {
    kind: 'fold',
    key,
    name,
    description: facts.join(' · '),
    functions: inner,
    hardness: undefined,
    variableCount: variables.length,
    cluster: clusters[0],
  };
}

function functionNode(graph: Hypergraph, index: number): DiagramNode {
  const { variables, functions } = graph.network;
  return {
    kind: 'function',
    key: `function ${functions[index].scope.map((each) => variables[each].name).join(' ')}`,
    name: functionName(graph.network, index),
    description: describeFunctions(graph, [index]),
    functions: [index],
    hardness: graph.kinds[index],
  };
}

function hardnessOf({ kinds }: Hypergraph, functions: readonly number[]): FunctionKind | undefined {
  return functions.reduce<FunctionKind | undefined>(
    (known, index) => combinedKind(known, kinds[index]),
    undefined,
  );
}

function withDistinctKeys(nodes: readonly DiagramNode[]): DiagramNode[] {
  const seen = new Map<string, number>();
  return nodes.map((node) => {
    const earlier = seen.get(node.key) ?? 0;
    seen.set(node.key, earlier + 1);
    return earlier === 0 ? node : { ...node, key: `${earlier} ${node.key}` };
  });
}
