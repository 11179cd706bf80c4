import { formatCost } from '../../../core/model/units';
import { OUTCOME } from '../../../core/trace/nodes';
import { describeOutcome, describeStep } from '../../../core/trace/wording';
import { countOf } from '../../run/figures';
import type { Sitting } from '../drawing/sitting';

/** Graphviz takes minutes over more. */
const MAX_DOT_NODES = 5000;

const SHAPES = {
  [OUTCOME.choice]: 'circle',
  [OUTCOME.solution]: 'diamond',
  [OUTCOME.pruned]: 'square',
  [OUTCOME.wipedOut]: 'Msquare',
  [OUTCOME.split]: 'hexagon',
};

/**
 * The tree in Graphviz's language, level by level until `limit` nodes, with triangles for the rest.
 * Names stand only in labels, never as identifiers.
 */
export function treeToDot(
  { index, model, isOpen }: Pick<Sitting, 'index' | 'model' | 'isOpen'>,
  limit = MAX_DOT_NODES,
): string {
  const lines: string[] = [];
  const written = [0];
  for (const id of written) {
    const node = index.trace.node(id);
    const children = index.children(id);
    const isFold =
      children.length > 0 && (index.isFolded(id) || written.length + children.length > limit);
    const label = isFold
      ? countOf(index.size(id), 'node')
      : formatCost(node.lowerBound, model.units);
    const shape = isFold ? 'triangle' : SHAPES[node.outcome];
    const tooltip = text(describeOutcome(node, model));
    lines.push(`n${id} [shape=${shape}, label=${text(label)}, tooltip=${tooltip}];`);
    if (isFold) continue;
    for (const child of children) {
      written.push(child);
      lines.push(
        `n${id} -> n${child} [label=${text(describeStep(index.trace, child, model.variables))}];`,
      );
    }
    for (let branch = index.unvisitedBranches(id); branch > 0; branch--) {
      const end = isOpen(id) ? 'shape=circle, style=dashed, label=open' : 'shape=plain, label=cut';
      lines.push(`u${id}_${branch} [${end}];`, `n${id} -> u${id}_${branch} [style=dashed];`);
    }
  }
  const title = `${model.name}: ${written.length} of ${countOf(index.count, 'node')}, the root included`;
  const head = [`graph [label=${text(title)}, ordering=out];`, 'edge [arrowhead=none];'];
  return `digraph {\n${[...head, ...lines].map((line) => `  ${line}\n`).join('')}}\n`;
}

/** Even within quotes, Graphviz reads backslashes and HTML's entities. */
function text(words: string): string {
  return JSON.stringify(words.replaceAll('&', '&amp;').replace(/[\p{Cc}\p{Cs}]/gu, ' '));
}
