/** What pointing at a diagram, and selecting elsewhere, do to it. */
import { shownDecomposition } from '../../decomposition/decomposition-slice';
import { clusterSelection } from '../../decomposition/shown-decomposition';
import type { Part, Selection } from '../../selection/selection';
import { useStore } from '../../store/store';
import { focusOnSelection, selectByPointer, selectInTurn } from '../choosing';
import { activeExploration } from '../graph-slice';
import type { Point } from '../layout/geometry';
import type { Diagram, DiagramEdge, DiagramNode } from './diagram';
import { selectedElements } from './marks';
import type { Placed } from './use-places';

type Element = DiagramNode | DiagramEdge;

export function elementByKey({ nodes, edges }: Diagram, key: string | null): Element | undefined {
  return [...nodes, ...edges].find((element) => element.key === key);
}

/** Further clicks go through the functions of a bundle, or the unary ones of a variable. */
export function selectElement({ shown }: Placed, element: Element | undefined): void {
  const node = element && 'kind' in element ? element : undefined;
  if (node?.kind === 'fold') {
    const decomposition = shownDecomposition(useStore.getState());
    if (decomposition?.version !== shown.version) return;
    selectByPointer(shown.version, clusterSelection(decomposition, node.cluster));
    return;
  }
  const parts = (element?.functions ?? []).map((index): Part => ({ kind: 'function', index }));
  if (node?.kind === 'variable') parts.unshift({ kind: 'variable', index: node.variable });
  selectInTurn(shown, parts);
}

/** Opens a fold, or focuses on the neighbourhood of anything else. */
export async function enterElement({ shown }: Placed, element: Element | undefined): Promise<void> {
  const state = useStore.getState();
  const node = element && 'kind' in element ? element : undefined;
  if (node?.kind === 'fold') {
    state.explore({ opened: [...activeExploration(state).opened, node.key] });
    return;
  }
  if (node?.kind === 'variable')
    selectByPointer(shown.version, { kind: 'variable', index: node.variable });
  await focusOnSelection(shown);
}

/** The node that stands for a selection, if one alone does. */
export function selectedNode(
  { nodes, nodeOf }: Diagram,
  selection: Selection | null,
): DiagramNode | undefined {
  if (selection?.kind === 'variable') return nodes[nodeOf[selection.index]];
  if (selection?.kind !== 'cluster') return undefined;
  return nodes.find((node) => node.kind === 'fold' && node.cluster === selection.index);
}

/** Where the selection is drawn. */
export function placesOf({ diagram, places }: Placed, selection: Selection): Point[] {
  return [...selectedElements(diagram, selection)]
    .flatMap((element) =>
      'kind' in element
        ? element
        : [element.source, element.target].map((end) => diagram.nodes[end]),
    )
    .flatMap(({ key }) => places.get(key) ?? []);
}

/** One variable for each node that has any, for the keyboard to step through. */
export function steppableVariables({ nodeOf }: Diagram): Int32Array {
  const firstOfNode = new Map<number, number>();
  nodeOf.forEach((node, variable) => {
    if (node >= 0 && !firstOfNode.has(node)) firstOfNode.set(node, variable);
  });
  return Int32Array.from(firstOfNode.values());
}
