import { FORMATS } from '../../core/formats/formats';
import { RUN_SUFFIX } from '../../core/run/saved/saved-run';
import type { FileFilter } from '../host/host';

export const MODEL_FILTERS: readonly FileFilter[] = [
  {
    name: 'Models',
    extensions: [...FORMATS.flatMap(({ extensions }) => extensions), 'gz', 'bz2', 'xz'],
  },
  { name: 'All files', extensions: ['*'] },
];

export const RUN_FILTER: FileFilter = { name: 'Saved runs', extensions: [RUN_SUFFIX] };

export const OPEN_FILTERS: readonly FileFilter[] = [
  { name: 'Models and saved runs', extensions: [...MODEL_FILTERS[0].extensions, RUN_SUFFIX] },
  ...MODEL_FILTERS,
];
