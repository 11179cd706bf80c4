import { extensionOf } from '../formats';

/** Each id is also the suffix of its files. */
export const DECOMPOSITION_FORMATS = [
  { id: 'cov', name: 'Tree decomposition' },
  { id: 'order', name: 'Variable order' },
  { id: 'dec', name: 'List of clusters' },
  { id: 'td', name: 'PACE tree decomposition' },
] as const;

export type DecompositionFormat = (typeof DECOMPOSITION_FORMATS)[number]['id'];

/** The format that a file's name announces, in any case and under any compression suffix. */
export function decompositionFormatOf(fileName: string): DecompositionFormat | undefined {
  const extension = extensionOf(fileName);
  return DECOMPOSITION_FORMATS.find(({ id }) => id === extension)?.id;
}
