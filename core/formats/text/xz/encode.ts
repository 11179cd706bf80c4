// A plain xz encoder: one block of LZMA2 chunks, with greedy matching.
// It is our own because the libraries are either copyleft or native.
import { joinBytes, uint32Bytes } from '../bytes';
import { crc32 } from '../crc32';
import { LZMA_PROPERTIES, LzmaPackets } from './lzma-packets';
import { MatchFinder, WINDOW_BYTES } from './match-finder';
import { FOOTER_MAGIC } from './blocks';

const HEADER_MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00];
const CRC32_FLAGS = [0, 1];
const LZMA2_FILTER = [0x21, 1, 2 * (Math.log2(WINDOW_BYTES) - 12)];

/** The format's limits on a chunk, less room for one more packet. */
const MAX_CHUNK_CONTENT = 2 ** 21 - 512;
const MAX_CHUNK_BYTES = 2 ** 16 - 64;

const RESET_STATE = 0xc0;
const RESET_STATE_AND_WINDOW = 0xe0;

/** A shorter match costs more than its bytes do as literals. */
const MIN_MATCH = 6;

export function encodeXz(bytes: Uint8Array): Uint8Array {
  const blockHeader = withChecksum(padded([2, 0, ...LZMA2_FILTER]));
  const block = joinBytes([blockHeader, ...lzma2Chunks(bytes), [0]]);
  const checksum = uint32Bytes(crc32(bytes));
  const sizes = [block.length + checksum.length, bytes.length];
  const index = withChecksum(padded([0, 1, ...sizes.flatMap(variableLength)]));
  const footer = [...uint32Bytes(index.length / 4 - 1), ...CRC32_FLAGS];
  return joinBytes([
    HEADER_MAGIC,
    withChecksum(CRC32_FLAGS),
    padded(block),
    checksum,
    index,
    uint32Bytes(crc32(footer)),
    footer,
    FOOTER_MAGIC,
  ]);
}

function* lzma2Chunks(bytes: Uint8Array): Generator<Uint8Array> {
  const finder = new MatchFinder(bytes);
  for (let position = 0; position < bytes.length;) {
    const start = position;
    const end = Math.min(start + MAX_CHUNK_CONTENT, bytes.length);
    const packets = new LzmaPackets();
    while (position < end && packets.output.bytes.length < MAX_CHUNK_BYTES) {
      position += writePacket(packets, finder, bytes, position);
    }
    const coded = packets.output.finish();
    const content = position - start - 1;
    const control = (start === 0 ? RESET_STATE_AND_WINDOW : RESET_STATE) | (content >> 16);
    const sizes = [content, coded.length - 1].flatMap((size) => [(size >> 8) & 0xff, size & 0xff]);
    yield joinBytes([[control, ...sizes, LZMA_PROPERTIES], coded]);
  }
}

/** Returns how many bytes the packet stands for. */
function writePacket(
  packets: LzmaPackets,
  finder: MatchFinder,
  bytes: Uint8Array,
  position: number,
): number {
  const repeated = finder.lengthAt(position, packets.lastDistance);
  const matched = finder.longestAt(position);
  if (repeated >= 2 && repeated + MIN_MATCH > matched) {
    packets.repeat(repeated);
    return repeated;
  }
  if (matched >= MIN_MATCH) {
    packets.match(matched, finder.distance);
    return matched;
  }
  packets.literal(bytes, position);
  return 1;
}

function padded(bytes: ArrayLike<number>): Uint8Array {
  return joinBytes([bytes, new Uint8Array(-bytes.length & 3)]);
}

function withChecksum(bytes: ArrayLike<number>): Uint8Array {
  return joinBytes([bytes, uint32Bytes(crc32(bytes))]);
}

function variableLength(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...variableLength(value >>> 7)];
}
