/** The solution that a run starts from: a further .sol operand, or for a bare `-x` the file "sol". */
import { isSolutionFile } from '../formats/solutions/sol';
import { assignmentCost } from '../model/evaluate';
import type { Network } from '../model/network';
import { readBytes } from '../node/read-bytes';
import { UsageError, type Invocation } from './command';
import type { Terminal } from './terminal';

/** Returns the file's path, if there is one, and the rest of the command line. */
export function takeStartingFile(invocation: Invocation): [string | undefined, Invocation] {
  const { operands, flags } = invocation;
  const paths = operands.filter(isSolutionFile);
  if (paths.length > 1) {
    throw new UsageError(`${paths[0]} and ${paths[1]} each give a starting solution; keep one`);
  }
  const asked = flags.lastIndexOf('-x') > flags.lastIndexOf('-x:');
  const path = paths.at(0) ?? (asked ? 'sol' : undefined);
  // In a recorded run each solution has its node, and this one would have none.
  if (path !== undefined && flags.some((flag) => flag.startsWith('--trace='))) {
    throw new UsageError(
      `--trace cannot record a run that starts from ${path}; give its cost as -ub instead`,
    );
  }
  return [
    path,
    {
      ...invocation,
      operands: operands.filter((operand) => !isSolutionFile(operand)),
      flags: flags.filter((flag) => flag !== '-x'),
    },
  ];
}

/**
 * The best of the file's assignments. Null, after a warning, if none is a solution of the network,
 * and undefined if the file has errors.
 */
export async function loadStart(
  path: string,
  network: Network,
  json: boolean,
  terminal: Terminal,
): Promise<Int32Array | null | undefined> {
  const { loadAssignments } = await import('./assignment-input');
  const file = { name: path, bytes: await readBytes(path) };
  const assignments = await loadAssignments(file, network, json, terminal);
  if (!assignments) return undefined;
  const costs = assignments.map((values) => assignmentCost(network, values));
  const least = costs.reduce((first, second) => Math.min(first, second), Infinity);
  if (least < Infinity) return assignments[costs.indexOf(least)];
  if (assignments.length > 0) {
    terminal.warn(
      `minplus: warning: ${path} holds no solution (it is forbidden, or does not beat the bound), ` +
        'so the run starts without it\n',
    );
  }
  return null;
}
