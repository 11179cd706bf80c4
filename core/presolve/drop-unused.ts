import type { Network } from '../model/network';
import { unchanged, type Reformulation } from './reformulation';

/** Leaves each variable that is in no function with its first value alone. */
export function dropUnused(network: Network): Reformulation {
  const used = new Uint8Array(network.variables.length);
  for (const { scope } of network.functions) for (const variable of scope) used[variable] = 1;
  const variables = network.variables.map((variable, index) =>
    used[index] ? variable : { name: variable.name, size: 1 },
  );
  return unchanged({ ...network, variables });
}
