import type { Network } from '../../model/network';

/** The last name is eliminated first. Names compare by code unit, so in every locale alike. */
export function lexicographic({ variables }: Network): number[] {
  return [...variables.keys()]
    .sort((first, second) => compare(variables[first].name, variables[second].name))
    .reverse();
}

function compare(first: string, second: string): number {
  return Number(first > second) - Number(first < second);
}
