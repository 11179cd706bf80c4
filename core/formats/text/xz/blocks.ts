import { hasBytesAt, uint32At } from '../bytes';
import { crc32 } from '../crc32';

export interface XzBlock {
  readonly bytes: Uint8Array;
  /** The size of its content, as the index states it. */
  readonly size: number;
  /** The format's number for the kind of checksum. */
  readonly check: number;
}

export const FOOTER_MAGIC = [0x59, 0x5a];

/** The length of a stream's header, and of its footer. */
const FRAME_BYTES = 12;
const CHECK_IN_HEADER = 7;

/** Finds the blocks of all the streams of an xz file, without expanding any. Throws on damage. */
export function xzBlocks(bytes: Uint8Array): XzBlock[] {
  const blocks: XzBlock[] = [];
  let end = bytes.length;
  while (end > 0) {
    if (uint32At(bytes, end - 4) === 0) {
      end -= 4;
      continue;
    }
    const { indexStart, records } = indexOfStream(bytes, end);
    const check = bytes[end - 3];
    end = indexStart;
    for (const { length, size } of records.reverse()) {
      blocks.push({ bytes: bytes.subarray(end - length, end), size, check });
      end -= length;
    }
    end -= FRAME_BYTES;
    if (end < 0 || bytes[end + CHECK_IN_HEADER] !== check) throw new Error('no header');
  }
  return blocks.reverse();
}

interface StreamIndex {
  readonly indexStart: number;
  /** Of each block, the length in the file and the size of the content. */
  readonly records: { length: number; size: number }[];
}

function indexOfStream(bytes: Uint8Array, end: number): StreamIndex {
  if (!hasBytesAt(bytes, end - 2, FOOTER_MAGIC)) throw new Error('no footer');
  const indexEnd = end - FRAME_BYTES;
  const indexStart = indexEnd - 4 * (uint32At(bytes, indexEnd + 4) + 1);
  const index = bytes.subarray(Math.max(indexStart, 0), indexEnd - 4);
  if (crc32(index) !== uint32At(bytes, indexEnd - 4)) throw new Error('damaged index');

  let offset = 1;
  const nextNumber = (): number => {
    for (let value = 0, scale = 1; offset < index.length; scale *= 0x80) {
      value += (index[offset] & 0x7f) * scale;
      if (index[offset++] < 0x80) return value;
    }
    throw new Error('short index');
  };
  const records = [];
  for (let count = nextNumber(); count > 0; count--) {
    records.push({ length: 4 * Math.ceil(nextNumber() / 4), size: nextNumber() });
  }
  return { indexStart, records };
}
