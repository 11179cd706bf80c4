import { compress, compressionOf, decompress, type Compression } from './compression';
import { decode, encode, type Encoding } from './encoding';
import { checkSize } from './expansion';

/** How a file stores its text, so that a save can store it the same way. */
export interface Packing {
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
  readonly compression: Compression;
}

export const PLAIN_PACKING: Packing = {
  encoding: 'utf-8',
  byteOrderMark: false,
  compression: 'none',
};

export interface Unpacked {
  /** UTF-8 without a byte-order mark. For a plain file, the very bytes that came in. */
  readonly text: Uint8Array;
  readonly packing: Packing;
}

/** Rejects with a `ContentError` if the file is damaged, too large, or not text. */
export async function unpack(bytes: Uint8Array): Promise<Unpacked> {
  checkSize(bytes.length);
  const compression = compressionOf(bytes);
  const { text, encoding, byteOrderMark } = decode(await decompress(bytes, compression));
  return { text, packing: { encoding, byteOrderMark, compression } };
}

/** Rejects with a `ContentError` if the encoding cannot hold a character of the text. */
export async function pack(text: string, packing: Packing): Promise<Uint8Array> {
  return compress(encode(text, packing.encoding, packing.byteOrderMark), packing.compression);
}
