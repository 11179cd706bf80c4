import * as z from 'zod/mini';
import { ENTRY } from '../documents/entry-schema';
import { attempt } from '../notices/attempt';
import type { Persisted } from '../store/persistence';
import type { ExplorerSlice } from './explorer-slice';
import { showFolder } from './folders';

const SCHEMA = z.object({ folder: z.nullable(ENTRY) });

export const STORED_FOLDER: Persisted<ExplorerSlice, z.infer<typeof SCHEMA>> = {
  key: 'folder',
  version: 1,
  schema: SCHEMA,
  select: ({ folder }) => ({ folder }),
  restore({ folder }) {
    // Not awaited: a slow disk must not hold up the window.
    if (folder) attempt(() => showFolder(folder));
  },
};
