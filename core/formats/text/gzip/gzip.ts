import { Gunzip, gzipSync } from 'fflate';
import { MAX_MODEL_BYTES } from '../../limits';
import { uint32At } from '../bytes';
import { crc32 } from '../crc32';
import { Expansion, SIZE_LIMIT } from '../expansion';
import { FileError } from '../file-error';

const MAX_DEFLATE_RATIO = 1032;

/** Small enough that one step cannot expand far past the size limit. */
const STEP_BYTES = 2 ** 14;

/** Each member ends with the checksum and the size of its content. */
const TRAILER_BYTES = 8;

export function decodeGzip(bytes: Uint8Array): Uint8Array {
  refuseStatedSize(bytes);
  const expansion = new Expansion();
  const members: { size: number; checksum: number }[] = [];
  let size = 0;
  const decoder = new Gunzip((chunk) => {
    expansion.add(chunk);
    size += chunk.length;
  });
  const endMember = (end: number): void => {
    members.push({ size, checksum: uint32At(bytes, end - TRAILER_BYTES) });
    size = 0;
  };
  decoder.onmember = endMember;
  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    decoder.push(bytes.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= bytes.length);
  }
  endMember(bytes.length);

  // fflate does not verify checksums, and a changed digit would be a wrong model.
  const content = expansion.join();
  let offset = 0;
  for (const member of members) {
    const part = content.subarray(offset, (offset += member.size));
    if (crc32(part) !== member.checksum) throw new Error('wrong checksum');
  }
  return content;
}

export function encodeGzip(bytes: Uint8Array): Uint8Array {
  return gzipSync(bytes, { mtime: 0 });
}

function refuseStatedSize(bytes: Uint8Array): void {
  const stated = uint32At(bytes, bytes.length - 4);
  if (stated > MAX_MODEL_BYTES && stated <= bytes.length * MAX_DEFLATE_RATIO) {
    throw new FileError(
      'file-too-large',
      `the gzip archive holds more than the limit of ${SIZE_LIMIT}, or else it is cut off`,
    );
  }
}
