import { hasBytesAt, uint32At } from '../bytes';
import { crc32 } from '../crc32';

export interface XzStream {
  readonly bytes: Uint8Array;
  /** The size of its content, as its index states it. */
  readonly size: number;
  /** The format's number for the kind of checksum. */
  readonly check: number;
}

export const FOOTER_MAGIC = [0x59, 0x5a];

/** The length of a stream's header, and of its footer. */
const FRAME_BYTES = 12;

/** Splits an xz file into its streams, from the end, without expanding any. Throws on damage. */
export function xzStreams(bytes: Uint8Array): XzStream[] {
  const streams: XzStream[] = [];
  let end = bytes.length;
  while (end > 0) {
    if (uint32At(bytes, end - 4) === 0) {
      end -= 4;
      continue;
    }
    const stream = streamEndingAt(bytes, end);
    streams.push(stream);
    end -= stream.bytes.length;
  }
  return streams.reverse();
}

function streamEndingAt(bytes: Uint8Array, end: number): XzStream {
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
  let start = indexStart - FRAME_BYTES;
  let size = 0;
  for (let blocks = nextNumber(); blocks > 0; blocks--) {
    start -= 4 * Math.ceil(nextNumber() / 4);
    size += nextNumber();
  }
  if (!(start >= 0)) throw new Error('blocks missing');
  return { bytes: bytes.subarray(start, end), size, check: bytes[end - 3] };
}
