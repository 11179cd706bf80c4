export type FormatId = 'wcsp' | 'cfn';

export interface Format {
  readonly id: FormatId;
  readonly name: string;
  /** In lower case, without the dot. */
  readonly extensions: readonly string[];
}

export const FORMATS: readonly Format[] = [
  { id: 'wcsp', name: 'Weighted constraint problem', extensions: ['wcsp'] },
  { id: 'cfn', name: 'Cost function network', extensions: ['cfn'] },
];

/** The format that a file's name announces, in any case and under any compression suffix. */
export function formatOf(fileName: string): FormatId | undefined {
  const extension = extensionOf(fileName);
  return FORMATS.find(({ extensions }) => extensions.includes(extension))?.id;
}

/** `wcsp` for `Model.WCSP.xz`. Empty if the name has none. */
export function extensionOf(fileName: string): string {
  const uncompressed = fileName.toLowerCase().replace(/\.(gz|bz2|xz)$/, '');
  return /\.([^./\\]+)$/.exec(uncompressed)?.[1] ?? '';
}
