import type { Given } from '../../graph/decompose';
import { withBestRoot } from '../../graph/roots';
import type { Network } from '../../model/network';
import type { Diagnostic } from '../diagnostic';
import { unpack } from '../text/file';
import { ContentError } from '../text/content-error';
import { readCov } from './cov';
import { readDec } from './dec';
import { decompositionFormatOf, type DecompositionFormat } from './formats';
import { readOrder } from './order';
import { Sheet } from './sheet';
import { isTdHeader, readTd } from './td';

export interface DecompositionFile {
  /** UTF-8. Empty if the file could not be unpacked. */
  readonly text: Uint8Array;
  /** For `decompose`, and valid for the network. Absent if any diagnostic is an error. */
  readonly given?: Given;
  /** In the order of the text. */
  readonly diagnostics: Diagnostic[];
}

/** Reads a file of any of the four formats, however it is stored. Every failure is a diagnostic. */
export async function readDecomposition(
  fileName: string,
  bytes: Uint8Array,
  network: Network,
): Promise<DecompositionFile> {
  let text: Uint8Array;
  let sheet: Sheet;
  try {
    ({ text } = await unpack(bytes));
    sheet = new Sheet(new TextDecoder().decode(text), network);
  } catch (error) {
    sheet = new Sheet('', network);
    const code = error instanceof ContentError ? error.code : 'unreadable';
    sheet.error(undefined, code, error instanceof Error ? error.message : String(error));
    return { text: new Uint8Array(), diagnostics: sheet.diagnostics };
  }
  const given = readSheet(sheet, detectFormat(fileName, sheet));
  const diagnostics = sheet.diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
  return sheet.failed ? { text, diagnostics } : { text, given, diagnostics };
}

/** Content comes first, since toulbar2 takes an order or a tree under any name. */
function detectFormat(fileName: string, { rows }: Sheet): DecompositionFormat {
  if (rows.some(isTdHeader)) return 'td';
  const named = decompositionFormatOf(fileName) ?? 'order';
  return named === 'order' && rows.at(0)?.words[1] === '-1' ? 'cov' : named;
}

function readSheet(sheet: Sheet, format: DecompositionFormat): Given | undefined {
  if (sheet.rows.length === 0) {
    if (sheet.network.variables.length > 0) {
      sheet.error(undefined, 'empty-file', 'the file lists no variables');
    }
    return { order: [] };
  }
  if (format === 'order') return { order: readOrder(sheet) };
  const tree = { cov: readCov, dec: readDec, td: readTd }[format](sheet);
  if (!tree || sheet.failed) return undefined;
  // Only a .cov file names a root.
  const rule = { heuristic: 0, minimiseHeight: false };
  return { decomposition: format === 'cov' ? tree : withBestRoot(tree, rule) };
}
