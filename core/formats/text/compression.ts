import { hasBytesAt } from './bytes';
import { ContentError } from './content-error';

export type Compression = 'none' | 'gzip' | 'bzip2' | 'xz';

type Transform = (bytes: Uint8Array) => Uint8Array | Promise<Uint8Array>;

const DECODERS: Record<Exclude<Compression, 'none'>, () => Promise<Transform>> = {
  gzip: async () => (await import('./gzip/gzip')).decodeGzip,
  bzip2: async () => (await import('./bzip2/decode')).decodeBzip2,
  xz: async () => (await import('./xz/decode')).decodeXz,
};

const ENCODERS: typeof DECODERS = {
  gzip: async () => (await import('./gzip/gzip')).encodeGzip,
  bzip2: async () => (await import('./bzip2/encode')).encodeBzip2,
  xz: async () => (await import('./xz/encode')).encodeXz,
};

export function compressionOf(bytes: Uint8Array): Compression {
  const start = String.fromCharCode(...bytes.subarray(0, 10));
  if (hasBytesAt(bytes, 0, [0x1f, 0x8b])) return 'gzip';
  if (start.startsWith('\xfd7zXZ\0')) return 'xz';
  // A model's name could begin with BZh, so the mark of the first block, or of the end, counts too.
  if (/^BZh[1-9](1AY&SY|.rE8P\x90)/.test(start)) return 'bzip2';
  return 'none';
}

export async function decompress(bytes: Uint8Array, compression: Compression): Promise<Uint8Array> {
  if (compression === 'none') return bytes;
  const decode = await DECODERS[compression]();
  try {
    return await decode(bytes);
  } catch (error) {
    if (error instanceof ContentError) throw error;
    throw new ContentError('damaged-archive', `the ${compression} archive is damaged or cut off`);
  }
}

export async function compress(bytes: Uint8Array, compression: Compression): Promise<Uint8Array> {
  if (compression === 'none') return bytes;
  const encode = await ENCODERS[compression]();
  return encode(bytes);
}
