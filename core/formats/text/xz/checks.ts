import { uint32Bytes } from '../bytes';
import { crc32 } from '../crc32';

type Digest = (content: Uint8Array<ArrayBuffer>) => ArrayLike<number> | Promise<ArrayLike<number>>;

/** The checksums of a block, by the format's number for their kind. */
export const CHECKS: Partial<Record<number, Digest>> = {
  0: () => [],
  1: (content) => uint32Bytes(crc32(content)),
  4: crc64,
  10: async (content) => new Uint8Array(await crypto.subtle.digest('SHA-256', content)),
};

/** The low and the high half of the remainder of each byte. */
const TABLE = new Int32Array(512);
for (let byte = 0; byte < 256; byte++) {
  let low = byte;
  let high = 0;
  for (let bit = 0; bit < 8; bit++) {
    const mask = -(low & 1);
    low = ((low >>> 1) | (high << 31)) ^ (mask & 0xd7870f42);
    high = (high >>> 1) ^ (mask & 0xc96c5795);
  }
  TABLE.set([low, high], 2 * byte);
}

function crc64(bytes: Uint8Array): number[] {
  let low = -1;
  let high = -1;
  for (let index = 0; index < bytes.length; index++) {
    const entry = 2 * ((low ^ bytes[index]) & 0xff);
    low = TABLE[entry] ^ ((low >>> 8) | (high << 24));
    high = TABLE[entry + 1] ^ (high >>> 8);
  }
  return [~low, ~high].flatMap(uint32Bytes);
}
