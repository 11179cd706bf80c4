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
  /** The index in the other network of a function that went into this one. */
  readonly sourceOf: (index: number) => number;
  readonly originalValue: (variable: number, value: number) => number;
  /** Turns a solution of this network into one of the other, in place. */
  readonly restore: (values: Int32Array) => void;
}

export interface Substitution {
  readonly dependent: number;
  readonly source: number;
}

export type Reformulate = (network: Network) => Reformulation;

export function unchanged(network: Network): Reformulation {
  return {
    network,
    offset: 0,
    substitutions: [],
    sourceOf: (index) => index,
    originalValue: (_, value) => value,
    restore: () => undefined,
  };
}

export function applyInTurn(network: Network, steps: readonly Reformulate[]): Reformulation {
  return steps.reduce(
    (earlier, step) => compose(earlier, step(earlier.network)),
    unchanged(network),
  );
}

/** Keeps only the ways back, so that the network in between can be freed. */
export function compose(first: Reformulation, second: Reformulation): Reformulation {
  const { sourceOf, originalValue, restore } = first;
  const { sourceOf: nextSource, originalValue: nextValue, restore: restoreNext } = second;
  return {
    network: second.network,
    offset: first.offset + second.offset,
    substitutions: [...first.substitutions, ...second.substitutions],
    sourceOf: (index) => sourceOf(nextSource(index)),
    originalValue: (variable, value) => originalValue(variable, nextValue(variable, value)),
    restore: (values) => {
      restoreNext(values);
      restore(values);
    },
  };
}
