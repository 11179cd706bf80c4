/** What a `minplus decompose` command line asks for. */
import {
  DECOMPOSITION_FORMATS,
  decompositionFormatOf,
  type DecompositionFormat,
} from '../formats/decomposition/formats';
import { parseFlags, splitFlag, type Flag } from '../run/flags';
import { OPTION_TABLE } from '../run/option-table';
import type { SolveOptions } from '../run/options';
import { UsageError, type Invocation } from './command';
import { takeDecompositionFile } from './decomposition-input';
import { modelSource, type ModelSource } from './model-input';
import { OWN_FLAG_NAMES, stdinFormat, takeFlag } from './own-flags';

const FORMAT_LIST = DECOMPOSITION_FORMATS.map(({ id }) => id).join(', ');

/** `-E` depends on `-e`. */
const SHAPING_FLAGS = OPTION_TABLE.filter(
  ({ group, key }) => group === 'Decomposition' || key === 'eliminationDegree',
).map(({ flag }) => flag);

export interface DecomposeRequest {
  readonly source: ModelSource;
  readonly givenPath?: string;
  readonly options: SolveOptions;
  /** The format for standard output, in place of the report. */
  readonly printed?: DecompositionFormat;
  readonly target?: { readonly path: string; readonly format: DecompositionFormat };
}

export function parseDecomposeRequest(invocation: Invocation): DecomposeRequest {
  const [givenPath, { operands, flags, json }] = takeDecompositionFile(invocation);
  const [stdin, afterStdin] = takeFlag('--stdin', flags);
  const [formats, afterFormat] = takeFlag('--format', afterStdin);
  const [writes, shaping] = takeFlag('-w', afterFormat);
  const options = parseFlags(takeFlag('-s', shaping)[1], OWN_FLAG_NAMES);
  const idle = shaping.find((flag) => !SHAPING_FLAGS.includes(splitFlag(flag).name));
  if (idle) throw new UsageError(`decompose does not take ${idle}, which only steers the search`);

  const source = modelSource(operands, stdinFormat(stdin));
  const named = namedFormat(formats.at(-1));
  const path = targetPath(writes.at(-1));
  if (path === undefined) {
    if (named && json) throw new UsageError('--format and --json both want standard output');
    return { source, givenPath, options, printed: named };
  }
  const format = named ?? decompositionFormatOf(path);
  if (!format) {
    throw new UsageError(`-w=${path}: give it one of the suffixes ${FORMAT_LIST}, or add --format`);
  }
  return { source, givenPath, options, target: { path, format } };
}

function namedFormat(flag?: Flag): DecompositionFormat | undefined {
  if (!flag) return undefined;
  const name = flag.form === 'value' ? flag.text : '';
  const format = DECOMPOSITION_FORMATS.find(({ id }) => id === name.toLowerCase());
  if (!format) throw new UsageError(`--format=${name}: expected one of ${FORMAT_LIST}`);
  return format.id;
}

function targetPath(flag?: Flag): string | undefined {
  if (!flag || flag.form === 'off') return undefined;
  if (flag.form !== 'value' || flag.text === '') {
    throw new UsageError('-w needs a file name after "=", such as -w=model.cov');
  }
  if (/\.(gz|bz2|xz)$/i.test(flag.text)) {
    throw new UsageError(`-w=${flag.text}: a decomposition is written as plain text`);
  }
  return flag.text;
}
