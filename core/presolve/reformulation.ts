import type { Network } from '../model/network';

/**
 * A network with the same optimum as another, less `offset`. Variables keep their indices: one
 * that is no longer needed is left with a single value and no function.
 */
export interface Reformulation {
  readonly network: Network;
  readonly offset: number;
  /** In order of time: the variables that took over the functions of others. */
  readonly substitutions: readonly Substitution[];
  /** Turns a solution of this network into one of the other, in place. */
  readonly restore: (values: Int32Array) => void;
}

export interface Substitution {
  readonly dependent: number;
  readonly source: number;
}

export type Reformulate = (network: Network) => Reformulation;

export function unchanged(network: Network): Reformulation {
  return { network, offset: 0, substitutions: [], restore: () => undefined };
}

export function applyInTurn(network: Network, steps: readonly Reformulate[]): Reformulation {
  let result = unchanged(network);
  for (const step of steps) {
    // Only the way back is kept, so that the networks in between can be freed.
    const { offset, restore: restoreEarlier } = result;
    const { network: next, offset: further, substitutions, restore } = step(result.network);
    result = {
      network: next,
      offset: offset + further,
      substitutions: [...result.substitutions, ...substitutions],
      restore: (values) => {
        restore(values);
        restoreEarlier(values);
      },
    };
  }
  return result;
}
