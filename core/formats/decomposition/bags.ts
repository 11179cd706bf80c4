/** What the three formats with clusters share: a row of variables, and the check against the model. */
import { sortedVariables } from '../../graph/from-order';
import type { TreeDecomposition } from '../../graph/tree-decomposition';
import { describeFault, describeVariable, findFaults, type Fault } from '../../graph/validate';
import type { Place, Row, Sheet } from './sheet';

/** A cluster as a file lists it. */
export interface Bag {
  readonly row: Row;
  /** The word at which its variables begin. */
  readonly start: number;
  /** The number that the file gives the first variable of the model. */
  readonly base: number;
  readonly variables: readonly number[];
}

export function readBag(sheet: Sheet, row: Row, start: number, base = 0): Bag {
  const variables = new Set<number>();
  for (let word = start; word < row.words.length; word++) {
    const variable = sheet.variable(row, word, base);
    if (variable === undefined) continue;
    if (variables.has(variable)) {
      const name = describeVariable(sheet.network, variable, base);
      sheet.warn({ row, word }, 'repeated-variable', `${name} is in this cluster twice`);
    }
    variables.add(variable);
  }
  return { row, start, base, variables: sortedVariables([...variables]) };
}

/**
 * Joins a forest under its largest root, and reports whatever keeps it from fitting the model.
 *
 * @param disconnection Added to the message for a disconnected variable.
 */
export function checkedTree(
  sheet: Sheet,
  bags: readonly Bag[],
  parents: readonly (number | null)[],
  disconnection = '',
): TreeDecomposition {
  const size = (id: number): number => bags[id].variables.length;
  const root = [...bags.keys()]
    .filter((id) => parents[id] === null)
    .reduce((best, id) => (size(id) > size(best) ? id : best));
  const clusters = bags.map(({ variables }, id) => ({
    parent: id === root ? null : (parents[id] ?? root),
    variables,
  }));

  const cluster = (id: number): string => `the cluster of line ${bags[id].row.line}`;
  for (const fault of findFaults(sheet.network, { clusters, root })) {
    const message = describeFault(sheet.network, fault, { cluster, base: bags[0].base });
    const remark = fault.code === 'disconnected-variable' ? disconnection : '';
    sheet.error(placeOf(fault, bags), fault.code, message + remark);
  }
  return { clusters, root };
}

function placeOf(fault: Fault, bags: readonly Bag[]): Place {
  switch (fault.code) {
    case 'missing-variable':
      return { row: bags[bags.length - 1].row };
    case 'uncovered-function':
      return { row: bags[fault.cluster].row };
    case 'disconnected-variable': {
      const { row, start, base } = bags[fault.cluster];
      const isIt = (text: string, word: number): boolean =>
        word >= start && Number(text) === fault.variable + base;
      return { row, word: row.words.findIndex(isIt) };
    }
  }
}
