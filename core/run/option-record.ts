/** Options as they are stored: by name, so that one added later takes its default. */
import { OPTION_TABLE, withOption, type OptionRow } from './option-table';
import { parseOption } from './option-text';
import { DEFAULT_OPTIONS, type SolveOptions } from './options';

export type OptionRecord = Record<string, unknown>;

export function changedOptions(options: SolveOptions): OptionRecord {
  const changed = OPTION_TABLE.filter((row) => options[row.key] !== row.default);
  return Object.fromEntries(changed.map(({ key }) => [key, options[key]]));
}

/** A damaged field falls back to its default, and costs the user none of the others. */
export function restoreOptions(record: OptionRecord): SolveOptions {
  return OPTION_TABLE.reduce(
    (options, row) => withStored(options, row, record[row.key]),
    DEFAULT_OPTIONS,
  );
}

function withStored(options: SolveOptions, row: OptionRow, stored: unknown): SolveOptions {
  if (row.type.kind === 'switch') {
    return typeof stored === 'boolean' ? withOption(options, row, stored) : options;
  }
  if (stored !== null && typeof stored !== 'number' && typeof stored !== 'string') return options;
  const parsed = parseOption(row, String(stored ?? ''));
  return parsed.valid ? withOption(options, row, parsed.value) : options;
}
