/** Checksums catch accidents. This catches a file that is sound, yet names what its model lacks. */
import { preorder, type TreeDecomposition } from '../../graph/tree-decomposition';
import { describeFault, findFaults } from '../../graph/validate';
import { assignmentCost } from '../../model/evaluate';
import type { Network } from '../../model/network';
import { checkTrace, isIndex } from './check-trace';
import { damaged, type SavedRun } from './saved-run';

/** Throws a `RunFileError`. */
export function checkRun(run: SavedRun, network: Network): void {
  if (run.decomposition) checkDecomposition(run.decomposition, network);
  checkClusters(run);
  checkSolutions(run, network);
  checkTrace(run, network);
  if (run.bounds.some(({ solutions }) => solutions > run.solutions.costs.length)) {
    throw damaged('its bounds name a solution that it does not have');
  }
}

function checkDecomposition(decomposition: TreeDecomposition, network: Network): void {
  const { clusters, root } = decomposition;
  const isSound = clusters.every(
    ({ parent, variables }, id) =>
      (id === root ? parent === null : isIndex(parent ?? -1, clusters.length)) &&
      variables.every(
        (variable, at) =>
          variable < network.variables.length && variable > (variables[at - 1] ?? -1),
      ),
  );
  if (!isSound || root >= clusters.length || preorder(decomposition).length < clusters.length) {
    throw damaged('its decomposition is no tree of the variables');
  }
  const fault = findFaults(network, decomposition).at(0);
  if (fault) throw damaged(`in its decomposition, ${describeFault(network, fault)}`);
}

function checkClusters({ clusters, decomposition }: SavedRun): void {
  if (!clusters) return;
  const { active, ...columns } = clusters;
  const count = decomposition?.clusters.length ?? 0;
  if ((active ?? 0) >= count || Object.values(columns).some(({ length }) => length !== count)) {
    throw damaged('the figures of its clusters do not fit its decomposition');
  }
}

/** Only the best is evaluated anew: for all of them, that could take as long as the run did. */
function checkSolutions({ solutions, progress }: SavedRun, network: Network): void {
  const { costs, seconds, ends, changes } = solutions;
  const values = new Int32Array(network.variables.length);
  let at = 0;
  costs.forEach((cost, index) => {
    const end = ends[index];
    let isSound = Number.isInteger(cost) && seconds[index] >= 0;
    isSound &&= end >= at && end <= changes.length && end % 2 === 0;
    for (; isSound && at < end; at += 2) {
      values[changes[at]] = changes[at + 1];
      isSound = isIndex(changes[at + 1], network.variables[changes[at]]?.size ?? 0);
    }
    if (!isSound) throw damaged(`solution ${index + 1} does not fit the model`);
  });
  const best = costs.at(-1) ?? null;
  const actual = best === null ? null : assignmentCost(network, values);
  if (best !== actual || best !== (progress?.best ?? null)) {
    throw damaged('its best solution has not the cost that it states');
  }
}
