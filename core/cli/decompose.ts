import { statSync } from 'node:fs';
import { writeDecomposition } from '../formats/decomposition/write';
import { decompose, type Decomposed } from '../graph/decompose';
import { properVariablesOf, separatorOf } from '../graph/metrics';
import { preorder } from '../graph/tree-decomposition';
import { treewidthLowerBound } from '../graph/treewidth-bound';
import type { Network } from '../model/network';
import { checkWritable, writeAtomically } from '../node/write-atomically';
import { describeDecomposition, describeNetwork } from '../run/log';
import { EXIT, UsageError, type Invocation } from './command';
import { parseDecomposeRequest, type DecomposeRequest } from './decompose-request';
import { loadInputs } from './decomposition-input';
import { decompositionJson } from './decomposition-json';
import { isSameFile } from './solution-file';
import { joinLines, type Terminal } from './terminal';

export async function decomposeCommand(
  invocation: Invocation,
  terminal: Terminal,
): Promise<number> {
  const request = parseDecomposeRequest(invocation);
  const { json } = invocation;
  const { printed, target } = request;
  const inputs = await loadInputs(request, json, terminal);
  if (!inputs) return EXIT.invalid;
  if (target) await checkTarget(target.path, request);

  const { network, given } = inputs;
  const decomposed = decompose(network, request.options, given);
  terminal.warn(joinLines(decomposed.notes.map((note) => `minplus: warning: ${note}`)));
  if (target) await writeAtomically(target.path, writeDecomposition(target.format, decomposed));
  if (json) terminal.print(decompositionJson(decomposed, treewidthLowerBound(network)));
  else if (printed) terminal.print(writeDecomposition(printed, decomposed));
  else {
    terminal.print(joinLines(summaryLines(network, decomposed)));
    if (!target) terminal.print(joinLines(clusterLines(network, decomposed)));
  }
  return EXIT.done;
}

async function checkTarget(path: string, { source }: DecomposeRequest): Promise<void> {
  await checkWritable(path);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (source.kind === 'file' && isSameFile(stats, statSync(source.path))) {
    throw new UsageError(`-w=${path} would overwrite the model`);
  }
}

function summaryLines(network: Network, { decomposition, heuristic }: Decomposed): string[] {
  return [
    describeNetwork(network),
    `Elimination order         : ${heuristic}`,
    ...describeDecomposition(decomposition),
    `Treewidth lower bound     : ${treewidthLowerBound(network)}`,
  ];
}

function clusterLines({ variables }: Network, { decomposition }: Decomposed): string[] {
  const names = (indices: readonly number[]): string =>
    `{${indices.map((index) => variables[index].name).join(', ')}}`;
  return preorder(decomposition).map((id) => {
    const { parent } = decomposition.clusters[id];
    const proper = `proper ${names(properVariablesOf(decomposition, id))}`;
    return parent === null
      ? `Cluster ${id}, the root: ${proper}`
      : `Cluster ${id}, below ${parent}: ${proper}, separator ${names(separatorOf(decomposition, id))}`;
  });
}
