import type { FunctionKind, Hypergraph } from './hypergraph';

/** This arity stands for all greater ones too. */
const TOP_ARITY = 4;

export interface FunctionFilter {
  readonly hiddenArities: readonly number[];
  readonly hiddenKinds: readonly FunctionKind[];
}

/** The functions that the filter lets through, and that have a variable to be drawn on. */
export function shownFunctions({ network, kinds }: Hypergraph, filter: FunctionFilter): number[] {
  return [...network.functions.keys()].filter((index) => {
    const arity = Math.min(network.functions[index].scope.length, TOP_ARITY);
    const isHidden =
      filter.hiddenArities.includes(arity) || filter.hiddenKinds.includes(kinds[index]);
    return arity > 0 && !isHidden;
  });
}
