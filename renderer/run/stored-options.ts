/** Only what differs from the defaults is stored, so a later release's better defaults apply. */
import * as z from 'zod/mini';
import { changedOptions, restoreOptions, type OptionRecord } from '../../core/run/option-record';
import type { Persisted } from '../store/persistence';
import type { OptionsSlice } from './options-slice';

export const STORED_RUN_OPTIONS: Persisted<OptionsSlice, OptionRecord> = {
  key: 'run-options',
  version: 1,
  schema: z.record(z.string(), z.unknown()),
  select: ({ runOptions }) => changedOptions(runOptions),
  restore: (stored, state) => state.setRunOptions(restoreOptions(stored)),
};
