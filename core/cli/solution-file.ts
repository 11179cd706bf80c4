import { fstatSync, statSync, type Stats } from 'node:fs';
import { checkWritable, writeAtomically } from '../node/write-atomically';
import { UsageError } from './command';
import type { ModelSource } from './model-input';
import type { Terminal } from './terminal';

const CHECKPOINT_MILLISECONDS = 1000;

/** Where `-w` puts the best solution. */
export interface SolutionFile {
  /** Saves now and then during the search, so that a run that is killed leaves a solution too. */
  checkpoint(text: () => string): Promise<void>;
  save(text: string): Promise<void>;
}

/** Rejects if the file cannot be written, which is better learnt before a search than after. */
export async function openSolutionFile(
  path: string,
  { source, json }: { readonly source: ModelSource; readonly json: boolean },
  terminal: Terminal,
): Promise<SolutionFile> {
  await checkWritable(path);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (source.kind === 'file' && isSameFile(stats, statSync(source.path))) {
    throw new UsageError(`-w=${path} would overwrite the model`);
  }
  if (!stats?.isCharacterDevice() && isSameFile(stats, fstatSync(1))) {
    if (json) throw new UsageError(`-w=${path} is standard output, which --json keeps to itself`);
    return writtenOnce((text) => Promise.resolve(terminal.print(text)));
  }
  return stats?.isFile() === false
    ? writtenOnce((text) => writeAtomically(path, text))
    : keptCurrent(path);
}

export function isSameFile(first: Stats | undefined, second: Stats): boolean {
  return first?.dev === second.dev && first.ino === second.ino && first.ino !== 0;
}

/** What has gone down a pipe cannot be replaced. */
function writtenOnce(save: SolutionFile['save']): SolutionFile {
  return { checkpoint: () => Promise.resolve(), save };
}

function keptCurrent(path: string): SolutionFile {
  let saved = '';
  let checkedAt = performance.now();
  return {
    async checkpoint(text) {
      if (performance.now() - checkedAt < CHECKPOINT_MILLISECONDS) return;
      const current = text();
      try {
        if (current !== saved) await writeAtomically(path, current);
        saved = current;
      } catch {
        // No reason to give up the search. If the fault lasts, the final save reports it.
      }
      checkedAt = performance.now();
    },
    save: (text) => writeAtomically(path, text),
  };
}
