/**
 * Writes and reads run files. Columns go to and from the file as they lie in memory, which on every
 * platform that runs Node or Chromium is little-endian.
 */
import { readModel } from '../../formats/read';
import type { Network } from '../../model/network';
import { BYTES_PER_NODE } from '../../trace/nodes';
import { restoreOptions } from '../option-record';
import { checkRun } from './check';
import { readManifest, writeManifest } from './manifest';
import { damaged, type SavedRun } from './saved-run';
import { joinSections, SectionReader } from './sections';
import type { SavedSolutions } from './solutions';

/** A cost, a time, and the end of its changes. */
const BYTES_PER_SOLUTION = 20;
const BYTES_PER_CHANGE = 8;

export function writeRunFile(run: SavedRun): Uint8Array<ArrayBuffer> {
  return joinSections([
    { name: 'HEAD', content: writeManifest(run) },
    { name: 'TEXT', content: run.text },
    { name: 'LOGS', content: new TextEncoder().encode(run.log) },
    { name: 'SOLS', content: writeSolutions(run.solutions) },
    ...run.trace.map(({ buffer }) => ({ name: 'NODE', content: new Uint8Array(buffer) })),
  ]);
}

/** Rejects with a `RunFileError` unless the file is whole, and all in it fits its model. */
export async function readRunFile(bytes: Uint8Array): Promise<{ run: SavedRun; network: Network }> {
  const sections = new SectionReader(bytes);
  const { solutionCount, ...manifest } = readManifest(sections.next('HEAD', 'its summary'));
  const run: SavedRun = {
    ...manifest,
    options: restoreOptions(manifest.options),
    text: sections.next('TEXT', 'the model'),
    log: new TextDecoder().decode(sections.next('LOGS', 'the log')),
    solutions: readSolutions(sections.next('SOLS', 'the solutions').buffer, solutionCount),
    trace: manifest.trace.map((chunk) => {
      const { buffer } = sections.next('NODE', 'the search tree');
      if (buffer.byteLength === chunk.count * BYTES_PER_NODE) return { ...chunk, buffer };
      throw damaged('the search tree has not as many nodes as its summary says');
    }),
  };
  sections.end();

  const { model, diagnostics } = await readModel(run.fileName, run.text);
  if (!model) {
    const error = diagnostics.find(({ severity }) => severity === 'error');
    throw damaged(`its model has an error on line ${error?.line}: ${error?.message}`);
  }
  checkRun(run, model.network);
  return { run, network: model.network };
}

function writeSolutions({ costs, seconds, ends, changes }: SavedSolutions): Uint8Array {
  const bytes = new Uint8Array(costs.length * BYTES_PER_SOLUTION + changes.byteLength);
  const columns = solutionColumns(bytes.buffer, costs.length);
  columns.costs.set(costs);
  columns.seconds.set(seconds);
  columns.ends.set(ends);
  columns.changes.set(changes);
  return bytes;
}

function readSolutions(buffer: ArrayBuffer, count: number): SavedSolutions {
  const rest = buffer.byteLength - count * BYTES_PER_SOLUTION;
  if (rest >= 0 && rest % BYTES_PER_CHANGE === 0) return solutionColumns(buffer, count);
  throw damaged('it has not as many solutions as its summary says');
}

function solutionColumns(buffer: ArrayBuffer, count: number): SavedSolutions {
  return {
    costs: new Float64Array(buffer, 0, count),
    seconds: new Float64Array(buffer, 8 * count, count),
    ends: new Int32Array(buffer, 16 * count, count),
    changes: new Int32Array(buffer, 20 * count),
  };
}
