import type { Decomposed } from '../../graph/decompose';
import { preorder, type TreeDecomposition } from '../../graph/tree-decomposition';
import type { DecompositionFormat } from './formats';

type Written = Pick<Decomposed, 'decomposition' | 'eliminationOrder'>;
type Words = readonly (string | number)[];

/** With no comments, and parents before their children, as toulbar2 needs. */
export function writeDecomposition(format: DecompositionFormat, decomposed: Written): string {
  return rowsOf(format, decomposed)
    .map((words) => `${words.join(' ')}\n`)
    .join('');
}

function rowsOf(
  format: DecompositionFormat,
  { decomposition, eliminationOrder }: Written,
): Words[] {
  const { clusters } = decomposition;
  switch (format) {
    case 'order':
      return [eliminationOrder];
    case 'cov':
      return preorder(decomposition).map((id) => {
        const { parent, variables } = clusters[id];
        return [id, parent ?? -1, ...variables];
      });
    case 'dec':
      return clusters.map(({ variables }) => variables);
    case 'td':
      return paceRows(decomposition, eliminationOrder.length);
  }
}

function paceRows({ clusters }: TreeDecomposition, variableCount: number): Words[] {
  const largest = clusters.reduce((most, { variables }) => Math.max(most, variables.length), 0);
  return [
    ['s', 'td', clusters.length, largest, variableCount],
    ...clusters.map(({ variables }, id) => ['b', id + 1, ...variables.map((index) => index + 1)]),
    ...clusters.flatMap(({ parent }, id) => (parent === null ? [] : [[parent + 1, id + 1]])),
  ];
}
