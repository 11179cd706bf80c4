import { OPTION_TABLE } from '../../../core/run/option-table';
import type { SolveOptions } from '../../../core/run/options';
import { activeDocument, type DocumentsSlice } from '../../documents/documents-slice';
import type { OptionsSlice } from '../../run/options-slice';
import type { Slice } from '../../store/slice';

export interface Configuration {
  readonly name: string;
  readonly options: SolveOptions;
}

/** By the id of the model's file, or by its name while it has no file. */
export type Configurations = ReadonlyMap<string, readonly Configuration[]>;

export interface NameRequest {
  /** Null to save the present options. */
  readonly renaming: string | null;
}

/** The actions apply to the active model. */
export interface ConfigurationsSlice {
  readonly configurations: Configurations;
  readonly configurationNameRequest: NameRequest | null;
  readonly askConfigurationName: (request: NameRequest | null) => void;
  /** Keeps the present options, in place of any of that name. */
  readonly saveConfiguration: (name: string) => void;
  readonly renameConfiguration: (name: string, newName: string) => void;
  readonly deleteConfiguration: (name: string) => void;
  readonly setConfigurations: (configurations: Configurations) => void;
}

type State = ConfigurationsSlice & DocumentsSlice & OptionsSlice;

const NO_CONFIGURATIONS: readonly Configuration[] = [];

export const createConfigurationsSlice: Slice<
  ConfigurationsSlice,
  DocumentsSlice & OptionsSlice
> = (set, get) => {
  function put(list: readonly Configuration[]): void {
    const document = activeDocument(get());
    if (!document) return;
    const configurations = new Map(get().configurations);
    const sorted = list.toSorted((one, other) => one.name.localeCompare(other.name));
    set({ configurations: configurations.set(document.file?.id ?? document.name, sorted) });
  }

  const allBut = (...names: string[]): Configuration[] =>
    activeConfigurations(get()).filter(({ name }) => !names.includes(name));

  return {
    configurations: new Map(),
    configurationNameRequest: null,
    askConfigurationName: (configurationNameRequest) => set({ configurationNameRequest }),
    saveConfiguration: (name) => put([...allBut(name), { name, options: get().runOptions }]),
    renameConfiguration(name, newName) {
      const renamed = activeConfigurations(get()).find((each) => each.name === name);
      if (renamed) put([...allBut(name, newName), { ...renamed, name: newName }]);
    },
    deleteConfiguration: (name) => put(allBut(name)),
    setConfigurations: (configurations) => set({ configurations }),
  };
};

/** A file that has none of its own yet takes over those made under its name before it was saved. */
export function activeConfigurations(state: State): readonly Configuration[] {
  const document = activeDocument(state);
  if (!document) return NO_CONFIGURATIONS;
  const { configurations } = state;
  const own = document.file ? configurations.get(document.file.id) : undefined;
  return own ?? configurations.get(document.name) ?? NO_CONFIGURATIONS;
}

export function isInUse({ options }: Configuration, runOptions: SolveOptions): boolean {
  return OPTION_TABLE.every(({ key }) => options[key] === runOptions[key]);
}
