import { Gunzip, gzipSync } from 'fflate';
import { MAX_MODEL_BYTES } from '../../limits';
import { uint32At } from '../bytes';
import { crc32 } from '../crc32';
import { Expansion, SIZE_LIMIT } from '../expansion';
import { ContentError } from '../content-error';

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
  let stated = 0;
  let start = 0;
  for (const end of likelyMemberEnds(bytes)) {
    const size = uint32At(bytes, end - 4);
    if (size <= (end - start) * MAX_DEFLATE_RATIO) stated += size;
    start = end;
  }
  if (stated > MAX_MODEL_BYTES) {
    throw new ContentError(
      'file-too-large',
      `the gzip archive holds more than the limit of ${SIZE_LIMIT}, or else it is cut off`,
    );
  }
}

/** Only expanding a member finds its end for sure, but the header of the next is a strong sign. */
function likelyMemberEnds(bytes: Uint8Array): number[] {
  const ends: number[] = [];
  for (let at = bytes.indexOf(0x1f, 1); at > 0; at = bytes.indexOf(0x1f, at + 1)) {
    if (bytes[at + 1] !== 0x8b) continue;
    const [method, flags, , , , , effort, system] = bytes.subarray(at + 2, at + 10);
    const isHeader = method === 8 && flags < 0x20 && (effort & ~6) === 0;
    if (isHeader && (system < 20 || system === 0xff)) ends.push(at);
  }
  // Compressed data spells one such header by chance about once in 100 GB, and so hardly ever two.
  return ends.length > 1 ? [...ends, bytes.length] : [bytes.length];
}
