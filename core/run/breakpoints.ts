/** Breakpoints as the user sets them, and what they mean in the network of one run. */
import { locate, type Identity } from '../model/identity';
import type { Network } from '../model/network';
import { parseCost } from '../model/units';
import { withUpperBound } from './strategy';

/** They go by name, so they hold for any version of a model's text. */
export interface Breakpoints {
  readonly solution: boolean;
  /** At each node of this depth. The root has depth 0. */
  readonly depth: number | null;
  /** Once, when the proven bound reaches this decimal, in the file's units. */
  readonly bound: string | null;
  /**
   * For a variable, at each node that branches on it or fails on it. For a function, at each
   * failure for which it is blamed.
   */
  readonly parts: readonly Identity[];
}

export const NO_BREAKPOINTS: Breakpoints = { solution: false, depth: null, bound: null, parts: [] };

/** The breakpoint of a variable or a function, with what the run's network calls that part. */
export interface PartTarget {
  readonly identity: Identity;
  readonly name: string;
}

export interface Targets {
  /** `Infinity` if there is none. */
  readonly bound: number;
  /** By the index that a node would name. */
  readonly variables: ReadonlyMap<number, readonly PartTarget[]>;
  readonly functions: ReadonlyMap<number, readonly PartTarget[]>;
}

export const NO_TARGETS: Targets = { bound: Infinity, variables: new Map(), functions: new Map() };

/** A breakpoint on a part that this network lacks has no target. */
export function targetsOf({ bound, parts }: Breakpoints, network: Network): Targets {
  const variables = new Map<number, PartTarget[]>();
  const scopes = new Map<string, PartTarget[]>();
  for (const identity of parts) {
    const part = locate(network, identity);
    if (part?.kind === 'variable') append(variables, part.index, { identity, name: identity.key });
    if (part?.kind !== 'function') continue;
    const { name = `f${part.index}`, scope } = network.functions[part.index];
    // Search merges a unary function into its variable, and those of the same variables into one.
    if (scope.length === 1) append(variables, scope[0], { identity, name });
    else append(scopes, scopeKey(scope), { identity, name });
  }

  const functions = new Map<number, PartTarget[]>();
  for (const [index, { scope }] of scopes.size === 0 ? [] : network.functions.entries()) {
    const targets = scopes.get(scopeKey(scope));
    if (targets) functions.set(index, targets);
  }
  return { bound: costReaching(bound, network), variables, functions };
}

/** The least cost that is at the decimal or past it. */
function costReaching(decimal: string | null, network: Network): number {
  if (decimal === null || !parseCost(decimal, network.units)) return Infinity;
  return withUpperBound({ ...network, bound: Infinity }, decimal).bound;
}

function scopeKey(scope: readonly number[]): string {
  return [...scope].sort((x, y) => x - y).join();
}

function append<Key>(lists: Map<Key, PartTarget[]>, key: Key, target: PartTarget): void {
  lists.set(key, [...(lists.get(key) ?? []), target]);
}
