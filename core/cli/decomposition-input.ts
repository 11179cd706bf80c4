/** The order or decomposition file of a command line: a further operand, or `-O=FILE`. */
import { decompositionFormatOf } from '../formats/decomposition/formats';
import type { Given } from '../graph/decompose';
import type { Network } from '../model/network';
import { readBytes } from '../node/read-bytes';
import { splitFlag } from '../run/flags';
import { UsageError, type Invocation } from './command';
import { loadModel, reportProblems, type ModelSource } from './model-input';
import type { Terminal } from './terminal';

/** Returns the file's path, if there is one, and the rest of the command line. */
export function takeDecompositionFile(invocation: Invocation): [string | undefined, Invocation] {
  const { operands, flags } = invocation;
  const isOrderFlag = (flag: string): boolean => splitFlag(flag).name === '-O';
  const paths = operands.filter((operand) => decompositionFormatOf(operand));
  const lastFlag = flags.filter(isOrderFlag).at(-1);
  const sources = lastFlag === undefined || lastFlag === '-O:' ? paths : [...paths, lastFlag];
  if (sources.length > 1) {
    throw new UsageError(`${sources[0]} and ${sources[1]} each give a decomposition; keep one`);
  }
  return [
    paths.at(0) ?? fileNamedBy(lastFlag),
    {
      ...invocation,
      operands: operands.filter((operand) => !paths.includes(operand)),
      flags: flags.filter((flag) => fileNamedBy(flag) === undefined),
    },
  ];
}

/** A number names a heuristic, and anything else a file. */
function fileNamedBy(flag = ''): string | undefined {
  return /^-O=(?![+-]?\d+$)(.+)$/s.exec(flag)?.[1];
}

/** Reports the problems of both files. Resolves to undefined if there is an error among them. */
export async function loadInputs(
  { source, givenPath }: { readonly source: ModelSource; readonly givenPath?: string },
  json: boolean,
  terminal: Terminal,
): Promise<{ network: Network; text: Uint8Array; given?: Given } | undefined> {
  const model = await loadModel(source, terminal);
  reportProblems(model, json, terminal);
  const { network, text } = model;
  if (!network || givenPath === undefined) return network && { network, text };

  const { readDecomposition } = await import('../formats/decomposition/read');
  const file = await readDecomposition(givenPath, await readBytes(givenPath), network);
  reportProblems({ name: givenPath, ...file }, json, terminal);
  return file.given && { network, text, given: file.given };
}
