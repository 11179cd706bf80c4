import { FORMATS } from '../../core/formats/formats';
import type { FileFilter } from '../host/host';

export const MODEL_FILTERS: readonly FileFilter[] = [
  {
    name: 'Models',
    extensions: [...FORMATS.flatMap(({ extensions }) => extensions), 'gz', 'bz2', 'xz'],
  },
  { name: 'All files', extensions: ['*'] },
];
