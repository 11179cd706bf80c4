/** Finds, reads and reports on the model that a command line names. */
import type { FormatId } from '../formats/formats';
import { nearestName } from '../formats/nearest-name';
import { readModel } from '../formats/read';
import type { SourceMap } from '../formats/reader';
import type { Network } from '../model/network';
import { readBytes } from '../node/read-bytes';
import { UsageError } from './command';
import { formatDiagnostics, type CheckedText } from './diagnostic-text';
import { diagnosticsJson } from './json';
import { OWN_FLAG_NAMES, stdinFormat, takeFlag } from './own-flags';
import type { Terminal } from './terminal';

export const STDIN_NAME = '<stdin>';

export type ModelSource =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'stdin'; readonly format: FormatId };

export interface LoadedModel extends CheckedText {
  /** Absent if the model has errors. */
  readonly network?: Network;
  readonly sourceMap?: SourceMap;
}

export function modelSource(paths: readonly string[], stdin: FormatId | undefined): ModelSource {
  if (stdin) {
    if (paths.length === 0) return { kind: 'stdin', format: stdin };
    throw new UsageError(`--stdin takes the place of the model's file, so ${paths[0]} is too many`);
  }
  if (paths.length === 0) throw new UsageError('no model given; see minplus --help');
  if (paths[0] === '-') throw new UsageError('to read a model from a pipe, use --stdin=FORMAT');
  if (paths.length > 1) {
    throw new UsageError(
      `reading several files is not implemented yet (${paths.join(', ')}); ` +
        'a value for a flag goes after "=", as in -w=FILE',
    );
  }
  return { kind: 'file', path: paths[0] };
}

/** For a command that takes no flag but `--stdin`: the format that it names, if it is there. */
export function onlyStdinFlag(command: string, flags: readonly string[]): FormatId | undefined {
  const [uses, others] = takeFlag('--stdin', flags);
  if (others.length === 0) return stdinFormat(uses);
  const name = others[0].replace(/=.*/, '');
  const longFlags = OWN_FLAG_NAMES.filter((flag) => flag.startsWith('--') && flag !== name);
  const nearest = nearestName(name, longFlags);
  const hint = nearest ? `; did you mean ${nearest}?` : '';
  throw new UsageError(`${command} does not take ${others[0]}${hint}`);
}

export async function loadModel(source: ModelSource, terminal: Terminal): Promise<LoadedModel> {
  const name = source.kind === 'file' ? source.path : STDIN_NAME;
  const { text, diagnostics, model } =
    source.kind === 'file'
      ? await readModel(name, await readBytes(source.path))
      : await readModel(name, await terminal.read(), source.format);
  return { name, text, diagnostics, ...model };
}

/** Warnings and errors go to standard error. Errors are also the command's answer in JSON. */
export function reportProblems(checked: CheckedText, json: boolean, terminal: Terminal): void {
  const { diagnostics } = checked;
  terminal.warn(formatDiagnostics(checked));
  if (json && diagnostics.some(({ severity }) => severity === 'error')) {
    terminal.print(diagnosticsJson(diagnostics));
  }
}
