/** The name, format and content of a file of solutions. */
import type { Vocabulary } from '../../core/formats/solutions/solution';
import { writeSolutions, type SolutionFormat } from '../../core/formats/solutions/write';
import type { FileFilter } from '../host/host';
import { formatBytes } from '../run/figures';
import { unpack, type PackedSolutions } from './solution-store';

export interface ExportJob {
  readonly format: SolutionFormat;
  readonly model: Vocabulary;
  readonly solutions: PackedSolutions;
}

export type ExportResult = { readonly bytes: Uint8Array } | { readonly refusal: string };

const FORMATS: readonly SolutionFormat[] = ['sol', 'json', 'csv'];

const FORMAT_NAMES: Record<SolutionFormat, string> = {
  sol: 'Value indices',
  json: 'JSON',
  csv: 'CSV',
};

/** A file is built in memory, where it exists about three times over. */
const MAX_BYTES = 250e6;

/** A dialog starts on the first filter. */
export function exportFilters(preferred: SolutionFormat): FileFilter[] {
  return [preferred, ...FORMATS.filter((format) => format !== preferred)].map((format) => ({
    name: FORMAT_NAMES[format],
    extensions: [format],
  }));
}

export function exportName(modelFileName: string, format: SolutionFormat): string {
  return `${modelFileName.replace(/(?<=.)\.\w+?(\.(gz|xz|bz2))?$/i, '')}.${format}`;
}

export function formatBySuffix(fileName: string): SolutionFormat | undefined {
  return FORMATS.find((format) => fileName.toLowerCase().endsWith(`.${format}`));
}

/** Why so many solutions of this size cannot be exported, if they cannot. */
export function sizeRefusal(count: number, bytesEach: number): string | null {
  if (count === 1 || count * bytesEach <= MAX_BYTES) return null;
  const size = formatBytes(count * bytesEach);
  return `These solutions would take ${size} or more, and an export is limited to ${formatBytes(MAX_BYTES)}. Export single solutions instead.`;
}

export function buildExport({ format, model, solutions }: ExportJob): ExportResult {
  const [sample] = unpack(solutions);
  const bytesEach =
    writeSolutions(format, model, [sample]).length - writeSolutions(format, model, []).length;
  const refusal = sizeRefusal(solutions.costs.length, bytesEach);
  if (refusal !== null) return { refusal };
  return { bytes: new TextEncoder().encode(writeSolutions(format, model, unpack(solutions))) };
}
