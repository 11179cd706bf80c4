import xz from 'xz-decompress';
import { checkSize } from '../expansion';
import { FileError } from '../file-error';
import { xzStreams } from './streams';

const SHA_256 = 10;

export async function decodeXz(bytes: Uint8Array): Promise<Uint8Array> {
  // The library stops after one stream, and a file may hold several.
  const streams = xzStreams(bytes);
  const size = streams.reduce((total, stream) => total + stream.size, 0);
  checkSize(size);
  if (streams.some(({ check }) => check === SHA_256)) {
    throw new FileError(
      'unsupported-archive',
      "xz archives with a SHA-256 checksum are not supported; compress it with xz's defaults",
    );
  }

  const content = new Uint8Array(size);
  let offset = 0;
  for (const stream of streams) offset = await expandInto(content, offset, stream.bytes);
  return content;
}

async function expandInto(content: Uint8Array, start: number, stream: Uint8Array): Promise<number> {
  const source = new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(stream);
      controller.close();
    },
  });
  const reader = new xz.XzReadableStream(source).getReader();
  let offset = start;
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    if (offset + step.value.length > content.length) {
      // The library decodes one stream at a time, and would wait for this one for ever.
      await reader.cancel();
      throw new Error('more content than the index states');
    }
    content.set(step.value, offset);
    offset += step.value.length;
  }
  return offset;
}
