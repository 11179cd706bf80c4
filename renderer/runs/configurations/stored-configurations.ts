/** One flat list, so that a damaged configuration costs the user none of the others. */
import * as z from 'zod/mini';
import { changedOptions, restoreOptions } from '../../../core/run/option-record';
import type { Persisted } from '../../store/persistence';
import type { Configuration, ConfigurationsSlice } from './configurations-slice';

const ITEM = z.object({
  model: z.string(),
  name: z.string(),
  options: z.record(z.string(), z.unknown()),
});

export const STORED_CONFIGURATIONS: Persisted<ConfigurationsSlice, unknown[]> = {
  key: 'run-configurations',
  version: 1,
  schema: z.array(z.unknown()),
  select: ({ configurations }) =>
    [...configurations].flatMap(([model, list]) =>
      list.map(({ name, options }) => ({ model, name, options: changedOptions(options) })),
    ),
  restore(items, state) {
    const configurations = new Map<string, Configuration[]>();
    for (const { model, name, options } of items.flatMap(
      (item) => ITEM.safeParse(item).data ?? [],
    )) {
      const others = configurations.get(model) ?? [];
      configurations.set(model, [...others, { name, options: restoreOptions(options) }]);
    }
    state.setConfigurations(configurations);
  },
};
