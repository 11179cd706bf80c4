import { readAssignments } from '../formats/solutions/read';
import { unpack } from '../formats/text/file';
import type { Network } from '../model/network';
import { FileError } from '../node/file-error';
import { reportProblems } from './model-input';
import type { Terminal } from './terminal';

/** Reports the problems of a file of assignments. Resolves to undefined if it has any. */
export async function loadAssignments(
  { name, bytes }: { readonly name: string; readonly bytes: Uint8Array },
  { variables }: Network,
  json: boolean,
  terminal: Terminal,
): Promise<readonly Int32Array[] | undefined> {
  const { text } = await unpack(bytes).catch((error: unknown) => {
    throw new FileError('read', name, error);
  });
  const { assignments, diagnostics } = readAssignments(new TextDecoder().decode(text), variables);
  reportProblems({ name, text, diagnostics }, json, terminal);
  if (diagnostics.length > 0) return undefined;
  if (assignments.length === 0) terminal.warn(`minplus: warning: ${name} holds no assignment\n`);
  return assignments;
}
