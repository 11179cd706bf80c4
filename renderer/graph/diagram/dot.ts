import type { Diagram, DiagramEdge, DiagramNode } from './diagram';

const LINE_STYLES = { hard: 'solid', soft: 'dashed', mixed: 'bold' };
const SHAPES = { hard: 'box', soft: 'diamond', mixed: 'Msquare' };

/** The diagram in Graphviz's language. Names stand only in labels, never as identifiers. */
export function toDot(name: string, { nodes, edges }: Diagram): string {
  return [
    'graph {',
    `  graph [label=${quoted(name)}, layout=neato, overlap=false];`,
    ...nodes.map((node, index) => `  n${index} [label=${quoted(node.name)}, ${shapeOf(node)}];`),
    ...edges.map((edge) => `  n${edge.source} -- n${edge.target} [${lineOf(edge)}];`),
    '}',
    '',
  ].join('\n');
}

function shapeOf({ kind, hardness }: DiagramNode): string {
  if (kind === 'fold') return 'shape=hexagon';
  if (kind === 'function') return `shape=${SHAPES[hardness ?? 'soft']}`;
  return `shape=ellipse${hardness ? ', peripheries=2' : ''}`;
}

function lineOf({ hardness = 'soft', description }: DiagramEdge): string {
  return `style=${LINE_STYLES[hardness]}, tooltip=${quoted(description)}`;
}

/** Graphviz gives a meaning to backslashes and to HTML's entities, even within quotes. */
function quoted(text: string): string {
  const escaped = text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
  return `"${escaped.replace(/\p{Cc}/gu, ' ')}"`;
}
