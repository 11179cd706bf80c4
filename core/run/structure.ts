/** What a run makes of the model's graph: the tree to search along, and the order of the variables. */
import { decompose, type Given } from '../graph/decompose';
import { PATH_METHOD } from '../graph/decomposition-options';
import { FILE_ORDER } from '../graph/orderings';
import { eliminationOrder } from '../graph/orders';
import { topDownOrder } from '../graph/to-order';
import type { TreeDecomposition } from '../graph/tree-decomposition';
import { describeFault, findFaults } from '../graph/validate';
import type { Network } from '../model/network';
import { OptionError } from './option-error';
import { OPTION_TABLE } from './option-table';
import type { SolveOptions } from './options';

export interface Structure {
  /** Null to search the network as one piece. */
  readonly decomposition: TreeDecomposition | null;
  /** The reverse of the elimination order that the user chose. Null leaves it to the solver. */
  readonly order: readonly number[] | null;
  /** Sentences for the user. */
  readonly warnings: readonly string[];
  readonly seconds: number;
}

/** Throws a `DecompositionError` if the options ask for a tree that cannot be made. */
export function planStructure(network: Network, options: SolveOptions, given?: Given): Structure {
  return timed(() => {
    if (options.decompositionMethod === 0) {
      const order = chosenOrder(network, options, given);
      return { decomposition: null, order, warnings: idleFlagWarnings(options, given) };
    }
    const { decomposition, eliminationOrder, notes } = decompose(network, options, given);
    const chosen = given ? 'order' in given : orderingOf(options) !== null;
    return { decomposition, order: chosen ? eliminationOrder.reverse() : null, warnings: notes };
  });
}

/** For a tree that is to be followed as it is. Throws an `OptionError` if it is another model's. */
export function exactStructure(
  network: Network,
  options: SolveOptions,
  decomposition: TreeDecomposition,
): Structure {
  return timed(() => {
    const misfit = findMisfit(network, decomposition);
    if (misfit) throw new OptionError(`the decomposition does not fit the model: ${misfit}`);
    return { decomposition, order: chosenOrder(network, options), warnings: [] };
  });
}

function findMisfit(network: Network, decomposition: TreeDecomposition): string | undefined {
  const count = network.variables.length;
  if (decomposition.clusters.some(({ variables }) => (variables.at(-1) ?? -1) >= count)) {
    return `it has more variables than the model's ${count}`;
  }
  const fault = findFaults(network, decomposition).at(0);
  return fault && describeFault(network, fault);
}

function chosenOrder(network: Network, options: SolveOptions, given?: Given): number[] | null {
  if (given && 'order' in given) return given.order.slice().reverse();
  if (given) return topDownOrder(given.decomposition, [...network.variables.keys()]);
  const ordering = orderingOf(options);
  return ordering === null ? null : eliminationOrder(network, ordering).reverse();
}

function orderingOf({ ordering, decompositionMethod }: SolveOptions): number | null {
  return ordering ?? (decompositionMethod === PATH_METHOD ? FILE_ORDER : null);
}

function idleFlagWarnings(options: SolveOptions, given?: Given): string[] {
  const idle = OPTION_TABLE.filter(
    (row) =>
      row.group === 'Decomposition' && row.key !== 'ordering' && options[row.key] !== row.default,
  );
  const warnings = idle.map(({ flag }) => `${flag} has no effect without -B=1, -B=2 or -B=3.`);
  if (given && 'decomposition' in given) {
    warnings.push('Without -B=1, -B=2 or -B=3, the decomposition only orders the variables.');
  }
  return warnings;
}

function timed(plan: () => Omit<Structure, 'seconds'>): Structure {
  const start = performance.now();
  return { ...plan(), seconds: (performance.now() - start) / 1000 };
}
