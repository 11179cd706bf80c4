/** Only what differs from the defaults is stored, so a later release's better defaults apply. */
import * as z from 'zod/mini';
import { OPTION_TABLE, withOption, type OptionRow } from '../../core/run/option-table';
import { parseOption } from '../../core/run/option-text';
import { DEFAULT_OPTIONS, type SolveOptions } from '../../core/run/options';
import type { Persisted } from '../store/persistence';
import type { OptionsSlice } from './options-slice';

type Differences = Record<string, unknown>;

export const STORED_RUN_OPTIONS: Persisted<OptionsSlice, Differences> = {
  key: 'run-options',
  version: 1,
  schema: z.record(z.string(), z.unknown()),
  select: ({ runOptions }) =>
    Object.fromEntries(
      OPTION_TABLE.filter((row) => runOptions[row.key] !== row.default).map(({ key }) => [
        key,
        runOptions[key],
      ]),
    ),
  restore: (stored, state) =>
    state.setRunOptions(
      OPTION_TABLE.reduce(
        (options, row) => withStored(options, row, stored[row.key]),
        DEFAULT_OPTIONS,
      ),
    ),
};

/** A damaged field falls back to its default, and costs the user none of the others. */
function withStored(options: SolveOptions, row: OptionRow, stored: unknown): SolveOptions {
  if (row.type.kind === 'switch') {
    return typeof stored === 'boolean' ? withOption(options, row, stored) : options;
  }
  if (stored !== null && typeof stored !== 'number' && typeof stored !== 'string') return options;
  const parsed = parseOption(row, String(stored ?? ''));
  return parsed.valid ? withOption(options, row, parsed.value) : options;
}
