// The decoder is our own because the libraries run in WebAssembly, whose growing memory detaches a
// buffer. After that V8 checks every access to any typed array, which slows the whole search.
import { hasBytesAt, uint32At } from '../bytes';
import { crc32 } from '../crc32';
import { checkSize } from '../expansion';
import { ContentError } from '../content-error';
import { xzBlocks, type XzBlock } from './blocks';
import { CHECKS } from './checks';
import { LzmaDecoder } from './lzma-decoder';

/** The first byte of an LZMA2 chunk. From `CODED` on, each kind also does what the one before does. */
const END = 0;
const STORED_IN_NEW_WINDOW = 1;
const STORED = 2;
const CODED = 0x80;
const NEW_STATE = 0xa0;
const NEW_PROPERTIES = 0xc0;
const NEW_WINDOW = 0xe0;

export async function decodeXz(bytes: Uint8Array): Promise<Uint8Array> {
  const blocks = xzBlocks(bytes);
  const size = blocks.reduce((total, block) => total + block.size, 0);
  checkSize(size);
  const content = new Uint8Array(size);
  let offset = 0;
  for (const block of blocks) {
    await expandBlock(block, content.subarray(offset, (offset += block.size)));
  }
  return content;
}

async function expandBlock(
  { bytes, check }: XzBlock,
  content: Uint8Array<ArrayBuffer>,
): Promise<void> {
  const headerEnd = 4 * bytes[0];
  if (crc32(bytes.subarray(0, headerEnd)) !== uint32At(bytes, headerEnd)) {
    throw new Error('damaged block header');
  }
  const digest = CHECKS[check];
  const extraFilters = bytes[1] & 3;
  if (!digest || extraFilters > 0) {
    throw new ContentError(
      'unsupported-archive',
      "this xz archive uses a filter or a checksum that is not supported; compress it with xz's defaults",
    );
  }
  expandChunks(bytes.subarray(headerEnd + 4), content);
  const checksum = await digest(content);
  if (!hasBytesAt(bytes, bytes.length - checksum.length, checksum)) {
    throw new Error('wrong checksum');
  }
}

function expandChunks(bytes: Uint8Array, content: Uint8Array): void {
  let offset = 0;
  const nextSize = (): number => 1 + ((bytes[offset++] << 8) | bytes[offset++]);
  let decoder: LzmaDecoder | undefined;
  let windowStart = 0;
  let position = 0;
  for (let kind = bytes[offset++]; kind !== END; kind = bytes[offset++]) {
    if (kind === STORED_IN_NEW_WINDOW || kind >= NEW_WINDOW) windowStart = position;
    const size = nextSize() + (kind >= CODED ? (kind & 0x1f) << 16 : 0);
    if (position + size > content.length) throw new Error('more content than the index states');
    if (kind <= STORED) {
      content.set(bytes.subarray(offset, (offset += size)), position);
    } else {
      const codedSize = nextSize();
      if (kind >= NEW_PROPERTIES) decoder = new LzmaDecoder(bytes[offset++]);
      else if (decoder && kind >= NEW_STATE) decoder = new LzmaDecoder(decoder.properties);
      if (!decoder || !(kind >= CODED)) throw new Error('bad chunk');
      const window = content.subarray(windowStart, position + size);
      decoder.decode(bytes.subarray(offset, (offset += codedSize)), window, position - windowStart);
    }
    position += size;
  }
  if (position < content.length) throw new Error('less content than the index states');
}
