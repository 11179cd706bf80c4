import {
  OPTION_TABLE,
  withOption,
  type OptionKey,
  type OptionRow,
  type OptionValue,
} from '../../core/run/option-table';
import { formatOption, parseOption } from '../../core/run/option-text';
import { DEFAULT_OPTIONS, type SolveOptions } from '../../core/run/options';
import type { Slice } from '../store/slice';

export interface OptionsSlice {
  /** What the next run will use. */
  readonly runOptions: SolveOptions;
  /** The text in those fields of the run form that were typed in, valid or not. */
  readonly typedOptions: Partial<Record<OptionKey, string>>;
  readonly setOption: (row: OptionRow, value: OptionValue) => void;
  readonly typeOption: (row: OptionRow, text: string) => void;
  readonly setRunOptions: (options: SolveOptions) => void;
}

export const createOptionsSlice: Slice<OptionsSlice> = (set, get) => ({
  runOptions: DEFAULT_OPTIONS,
  typedOptions: {},

  setOption: (row, value) =>
    set({
      runOptions: withOption(get().runOptions, row, value),
      typedOptions: { ...get().typedOptions, [row.key]: undefined },
    }),

  typeOption(row, text) {
    const { runOptions, typedOptions } = get();
    const parsed = parseOption(row, text);
    set({
      runOptions: parsed.valid ? withOption(runOptions, row, parsed.value) : runOptions,
      typedOptions: { ...typedOptions, [row.key]: text },
    });
  },

  // Restrictions belong to one model, and these options to all.
  setRunOptions: (options) =>
    set({ runOptions: { ...options, restrictions: null }, typedOptions: {} }),
});

export function optionText(state: OptionsSlice, row: OptionRow): string {
  return state.typedOptions[row.key] ?? formatOption(state.runOptions[row.key]);
}

/** What is wrong with the text in an option's field. */
export function optionError(state: OptionsSlice, row: OptionRow): string | null {
  const text = state.typedOptions[row.key];
  if (text === undefined) return null;
  const parsed = parseOption(row, text);
  return parsed.valid ? null : `Expected ${parsed.expected}.`;
}

export function firstInvalidOption(state: OptionsSlice): OptionRow | undefined {
  return OPTION_TABLE.find((row) => optionError(state, row) !== null);
}

/** Whether resetting the option would change what the form shows. */
export function isModified(state: OptionsSlice, row: OptionRow): boolean {
  return state.runOptions[row.key] !== row.default || optionError(state, row) !== null;
}
