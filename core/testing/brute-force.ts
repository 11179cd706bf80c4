import { assignmentCost } from '../model/evaluate';
import type { Network } from '../model/network';
import { advanceTuple } from '../model/table';

/** Every assignment in turn. The array is reused. */
export function* allAssignments({ variables }: Network): Generator<Int32Array> {
  const sizes = variables.map(({ size }) => size);
  const assignment = new Int32Array(sizes.length);
  do yield assignment;
  while (advanceTuple(assignment, sizes));
}

/** `Infinity` if there is no solution. */
export function bruteForceOptimum(network: Network): number {
  let optimum = Infinity;
  for (const assignment of allAssignments(network)) {
    optimum = Math.min(optimum, assignmentCost(network, assignment));
  }
  return optimum;
}
