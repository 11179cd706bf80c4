import type { Network } from '../../model/network';
import { nodeColumns, NONE, OUTCOME, STEP, type NodeColumns } from '../../trace/nodes';
import { MAX_TRACE_NODES } from '../../trace/recorder';
import { parseOperations } from '../restriction-text';
import { damaged, type SavedRun } from './saved-run';

const STEP_COUNT = Object.keys(STEP).length;
const OUTCOME_COUNT = Object.keys(OUTCOME).length;

/** Throws a `RunFileError` unless the nodes form a tree, and name only what there is. */
export function checkTrace(run: SavedRun, { variables, functions }: Network): void {
  const { trace, decomposition, solutions, options } = run;
  // Each operation of -x is a further function.
  const functionCount =
    functions.length + (parseOperations(options.restrictions ?? '')?.length ?? 0);
  const clusterCount = decomposition?.clusters.length ?? 0;
  const setCeilings = trace.flatMap(({ valueSets }) =>
    valueSets.map((values) => values.reduce((most, value) => Math.max(most, value), 0)),
  );

  function hasSoundStep({ step, variable, value }: NodeColumns, row: number): boolean {
    if (step[row] === STEP.root || step[row] > STEP.notAmong) {
      return step[row] < STEP_COUNT && variable[row] === NONE;
    }
    const greatest = step[row] < STEP.among ? value[row] : setCeilings[value[row]];
    return isIndex(greatest, variables[variable[row]]?.size ?? 0);
  }

  function faultOf(nodes: NodeColumns, row: number, id: number): string | null {
    const parent = nodes.parent[row];
    if (id === 0 ? parent !== NONE : !isIndex(parent, id)) return 'parent';
    if ((id === 0) !== (nodes.step[row] === STEP.root) || !hasSoundStep(nodes, row)) return 'step';
    if (nodes.outcome[row] >= OUTCOME_COUNT) return 'outcome';
    if (!isCost(nodes.lowerBound[row]) || !isCost(nodes.upperBound[row])) return 'bound';
    if (!Number.isFinite(nodes.seconds[row]) || nodes.seconds[row] < 0) return 'time';
    if (!isIndexOrNone(nodes.cluster[row], clusterCount)) return 'cluster';
    if (!isIndexOrNone(nodes.culpritFunction[row], functionCount)) return 'function';
    return isIndexOrNone(nodes.culpritVariable[row], variables.length) ? null : 'variable';
  }

  let id = 0;
  let solutionNodes = 0;
  for (const { count, buffer } of trace) {
    const nodes = nodeColumns(count, buffer);
    for (let row = 0; row < count; row++, id++) {
      const fault = faultOf(nodes, row, id);
      if (fault !== null) throw damaged(`node ${id} of the search tree has an impossible ${fault}`);
      if (nodes.outcome[row] === OUTCOME.solution) solutionNodes++;
    }
  }
  if (id > MAX_TRACE_NODES) throw damaged(`the search tree has over ${MAX_TRACE_NODES} nodes`);
  // A run may be stopped between reaching a solution and reporting it.
  if (solutionNodes > solutions.costs.length + 1) {
    throw damaged('the search tree has more solutions than the run');
  }
}

export function isIndex(index: number, count: number): boolean {
  return index >= 0 && index < count;
}

function isIndexOrNone(index: number, count: number): boolean {
  return index >= NONE && index < count;
}

/** A whole number, or infinite. */
function isCost(cost: number): boolean {
  return cost === Math.trunc(cost);
}
