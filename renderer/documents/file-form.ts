import * as z from 'zod/mini';
import type { Packing } from '../../core/formats/text/file';
import { LINE_ENDS, type LineEnd } from './line-ends';

/** All that a file holds besides its text, and that a save keeps. */
export interface FileForm {
  readonly packing: Packing;
  readonly lineEnd: LineEnd;
}

export const FILE_FORM: z.ZodMiniType<FileForm> = z.object({
  packing: z.object({
    encoding: z.enum(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252']),
    byteOrderMark: z.boolean(),
    compression: z.enum(['none', 'gzip', 'bzip2', 'xz']),
  }),
  lineEnd: z.enum(LINE_ENDS),
});

export const PLAIN_FORM: FileForm = {
  packing: { encoding: 'utf-8', byteOrderMark: false, compression: 'none' },
  lineEnd: 'LF',
};

const SUFFIXES = [
  ['.gz', 'gzip'],
  ['.bz2', 'bzip2'],
  ['.xz', 'xz'],
] as const;

const ENCODING_NAMES: Readonly<Record<Packing['encoding'], string>> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
};

/** The same form, compressed as a file name's suffix says. */
export function formForName(form: FileForm, name: string): FileForm {
  const [, compression] = SUFFIXES.find(([suffix]) => name.toLowerCase().endsWith(suffix)) ?? [
    '',
    'none',
  ];
  return { ...form, packing: { ...form.packing, compression } };
}

export function inUtf8(form: FileForm): FileForm {
  return { ...form, packing: { ...form.packing, encoding: 'utf-8', byteOrderMark: false } };
}

export function describeForm({ packing, lineEnd }: FileForm): string[] {
  const { compression, encoding, byteOrderMark } = packing;
  const text = [ENCODING_NAMES[encoding] + (byteOrderMark ? ' with BOM' : ''), lineEnd];
  return compression === 'none' ? text : [compression, ...text];
}
