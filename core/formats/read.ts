import { detectFormat } from './detect-format';
import type { Diagnostic, Finding } from './diagnostic';
import { inexactCosts } from './exact-costs';
import { filePortability } from './file-portability';
import { formatOf, type FormatId } from './formats';
import type { Model, Reader } from './reader';
import { unpack } from './text/file';
import { ContentError } from './text/content-error';
import { LineIndex } from './text/line-index';

export interface ModelFile {
  /** Undefined if nothing tells it, which is an error. */
  readonly format: FormatId | undefined;
  /** The UTF-8 text that the source map refers to. Empty if the file could not be unpacked. */
  readonly text: Uint8Array;
  /** Absent if any diagnostic is an error. */
  readonly model?: Model;
  /** In the order of the text. */
  readonly diagnostics: Diagnostic[];
}

const READERS: Record<FormatId, () => Promise<Reader>> = {
  wcsp: async () => (await import('./wcsp/read')).readWcsp,
  cfn: async () => (await import('./cfn/read')).readCfn,
};

/** Reads a model file, however it is stored. It never rejects: every failure is a diagnostic. */
export async function readModel(
  fileName: string,
  bytes: Uint8Array,
  knownFormat?: FormatId,
): Promise<ModelFile> {
  let format = knownFormat ?? formatOf(fileName);
  let text: Uint8Array = new Uint8Array();
  try {
    const unpacked = await unpack(bytes);
    text = unpacked.text;
    format ??= detectFormat(fileName, text);
    const read = await READERS[format]();
    const { model, findings } = read(text);
    const all = [...filePortability(fileName, format, unpacked.packing), ...findings];
    const refusal = model && inexactCosts(model);
    if (refusal) return { format, text, diagnostics: place([...all, refusal], text) };
    return { format, text, model, diagnostics: place(all, text) };
  } catch (error) {
    return { format, text, diagnostics: place([failure(error)], text) };
  }
}

function place(findings: Finding[], text: Uint8Array): Diagnostic[] {
  const lines = new LineIndex(text);
  return findings
    .sort((first, second) => first.start - second.start)
    .map(({ severity, code, message, ...span }) => ({
      severity,
      ...lines.rangeOf(span),
      code,
      message,
    }));
}

function failure(error: unknown): Finding {
  const where = { severity: 'error', start: 0, end: 0 } as const;
  if (error instanceof ContentError) return { ...where, code: error.code, message: error.message };
  // Running out of memory for an array is the one failure that is expected here.
  const cause = error instanceof Error ? error.message : String(error);
  return { ...where, code: 'unreadable', message: `the model could not be read: ${cause}` };
}
