/** What a search has to say about a diagram's elements. */
import { valueName, type Variable } from '../../../core/model/network';
import { NONE } from '../../../core/trace/nodes';
import { failuresOn, type FailureOverlay, type NodeOverlay } from '../search-overlay';
import type { Diagram, DiagramEdge, DiagramNode } from './diagram';

export interface SearchMark {
  /** At the picked node: the variable's value, or how many it has left. */
  readonly domain: string | null;
  readonly isAssigned: boolean;
  /** `touched` if the node's step removed one of its values. */
  readonly role: 'touched' | 'blamed' | null;
  /** How many were blamed on it. */
  readonly failures: number;
}

export interface SearchMarks {
  readonly nodes: readonly SearchMark[];
  readonly edges: readonly SearchMark[];
  readonly nodeId: number | null;
  /** The most on any element of each kind. Null unless failures are shown. */
  readonly mostFailures: Readonly<Record<keyof FailureOverlay, number>> | null;
}

/** A fold takes the roles and the failures of the variables in it. */
export function searchMarksOf(
  { nodes, edges, nodeOf }: Diagram,
  variables: readonly Variable[],
  node: NodeOverlay | null,
  failures: FailureOverlay | null,
): SearchMarks {
  const touched = new Set<number>();
  const held = nodes.map(() => 0);
  nodeOf.forEach((holder, variable) => {
    if (holder < 0) return;
    if (node?.removed[variable]) touched.add(holder);
    if (failures) held[holder] += failuresOn(failures, 'variable', variable);
  });
  const blamed = new Set(node?.blamedFunctions);

  function functionMark({ functions }: DiagramNode | DiagramEdge): SearchMark {
    const counts = failures ? functions.map((each) => failuresOn(failures, 'function', each)) : [];
    return {
      domain: null,
      isAssigned: false,
      role: functions.some((index) => blamed.has(index)) ? 'blamed' : null,
      failures: counts.reduce((sum, count) => sum + count, 0),
    };
  }

  function nodeMark(element: DiagramNode, index: number): SearchMark {
    const own = functionMark(element);
    if (element.kind === 'function') return own;
    const isBlamed = node !== null && nodeOf[node.blamedVariable] === index;
    const role = isBlamed ? 'blamed' : (own.role ?? (touched.has(index) ? 'touched' : null));
    const mark: SearchMark = { ...own, role, failures: held[index] };
    if (element.kind === 'fold' || !node) return mark;
    const value = node.assigned[element.variable];
    if (value === NONE) return { ...mark, domain: `{${node.left[element.variable]}}` };
    return { ...mark, domain: valueName(variables[element.variable], value), isAssigned: true };
  }

  const marks = { nodes: nodes.map(nodeMark), edges: edges.map(functionMark) };
  const most = (among: readonly SearchMark[]): number =>
    Math.max(0, ...among.map((mark) => mark.failures));
  const mostFailures = failures && {
    variable: most(marks.nodes.filter((_, index) => nodes[index].kind !== 'function')),
    function: most(marks.edges),
  };
  return { ...marks, nodeId: node?.id ?? null, mostFailures };
}
