/** Where `--trace` records a run. */
import { fstatSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Network } from '../model/network';
import { checkWritable, writeAtomically } from '../node/write-atomically';
import type { SolveOptions } from '../run/options';
import { Recording } from '../run/saved/recording';
import { writeRunFile } from '../run/saved/run-file';
import type { Structure } from '../run/structure';
import { UsageError } from './command';
import type { ModelSource } from './model-input';
import type { SolutionTarget } from './own-flags';
import { isSameFile } from './solution-file';

export interface TraceFile {
  readonly recording: Recording;
  save(): Promise<void>;
}

interface TracedRequest {
  readonly source: ModelSource;
  readonly givenPath?: string;
  readonly target?: SolutionTarget;
  readonly options: SolveOptions;
}

/** Rejects if the file cannot be written, which is better learnt before a search than after. */
export async function openTraceFile(
  path: string,
  request: TracedRequest,
  { network, text }: { readonly network: Network; readonly text: Uint8Array },
  structure: Structure,
): Promise<TraceFile> {
  await checkWritable(path);
  refuseClash(path, request);
  const { source, options } = request;
  const fileName = source.kind === 'file' ? basename(source.path) : `stdin.${source.format}`;
  const recording = new Recording({ fileName, text, options }, network, structure);
  return { recording, save: () => writeAtomically(path, writeRunFile(recording.finish())) };
}

function refuseClash(path: string, { source, givenPath, target }: TracedRequest): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  const others = {
    'the model': source.kind === 'file' ? source.path : undefined,
    'the decomposition': givenPath,
    'the solution file': target?.path,
  };
  for (const [meaning, other] of Object.entries(others)) {
    if (other === undefined) continue;
    const otherStats = statSync(other, { throwIfNoEntry: false });
    if (resolve(other) === resolve(path) || (otherStats && isSameFile(stats, otherStats))) {
      throw new UsageError(`--trace=${path} would overwrite ${meaning}`);
    }
  }
  if (!stats?.isCharacterDevice() && isSameFile(stats, fstatSync(1))) {
    throw new UsageError(`--trace=${path} is standard output, where the run is reported`);
  }
}
