/** Whether a tree of clusters is a decomposition of a network, and if not, why not. */
import type { Network } from '../model/network';
import { holds, properVariablesOf } from './metrics';
import { preorder, type TreeDecomposition } from './tree-decomposition';

export type Fault =
  | { readonly code: 'missing-variable'; readonly variable: number }
  /** Both clusters hold the variable, and the parent of `cluster`, on the way to `other`, does not. */
  | {
      readonly code: 'disconnected-variable';
      readonly variable: number;
      readonly cluster: number;
      readonly other: number;
    }
  /** `cluster` is where the function would best fit. */
  | { readonly code: 'uncovered-function'; readonly index: number; readonly cluster: number };

/** One fault for each variable or function at most. Functions are checked only on sound variables. */
export function findFaults(network: Network, decomposition: TreeDecomposition): Fault[] {
  const faults: Fault[] = [];
  const order = preorder(decomposition);
  const homeRanks = new Int32Array(network.variables.length).fill(-1);
  const unsound = new Set<number>();
  order.forEach((cluster, rank) => {
    for (const variable of properVariablesOf(decomposition, cluster)) {
      if (homeRanks[variable] < 0) homeRanks[variable] = rank;
      else if (!unsound.has(variable)) {
        unsound.add(variable);
        const other = order[homeRanks[variable]];
        faults.push({ code: 'disconnected-variable', variable, cluster, other });
      }
    }
  });
  homeRanks.forEach((rank, variable) => {
    if (rank >= 0) return;
    unsound.add(variable);
    faults.push({ code: 'missing-variable', variable });
  });

  network.functions.forEach(({ scope }, index) => {
    if (scope.some((variable) => unsound.has(variable))) return;
    // If any cluster holds the scope, the lowest of its variables' homes does.
    const cluster = order[scope.reduce((rank, variable) => Math.max(rank, homeRanks[variable]), 0)];
    const { variables } = decomposition.clusters[cluster];
    if (scope.every((variable) => holds(variables, variable))) return;
    faults.push({ code: 'uncovered-function', index, cluster });
  });
  return faults;
}

/** How the user knows clusters and variables. */
export interface Naming {
  readonly cluster: (id: number) => string;
  /** The number of the first variable. */
  readonly base: number;
}

const BY_ID: Naming = { cluster: (id) => `cluster ${id}`, base: 0 };
const NAMES_SHOWN = 8;

export function describeFault(network: Network, fault: Fault, { cluster, base } = BY_ID): string {
  switch (fault.code) {
    case 'missing-variable':
      return `no cluster holds ${describeVariable(network, fault.variable, base)}`;
    case 'disconnected-variable':
      return (
        `${describeVariable(network, fault.variable, base)} is disconnected: it is in ` +
        `${cluster(fault.other)} and in ${cluster(fault.cluster)}, ` +
        'but not in every cluster between them'
      );
    case 'uncovered-function': {
      const { name, scope } = network.functions[fault.index];
      const title = name === undefined ? fault.index : `\`${name}\``;
      const shown = scope.slice(0, NAMES_SHOWN).map((variable) => label(network, variable, base));
      if (scope.length > NAMES_SHOWN) shown.push('…');
      return `function ${title} is not covered: no cluster holds all of ${shown.join(', ')}`;
    }
  }
}

export function describeVariable(network: Network, variable: number, base = 0): string {
  return `variable ${label(network, variable, base)}`;
}

/** The name, and the number by which a decomposition file knows it. */
function label({ variables }: Network, variable: number, base: number): string {
  return `\`${variables[variable].name}\` (${variable + base})`;
}
