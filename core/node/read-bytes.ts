import { createReadStream, readFileSync, statSync } from 'node:fs';
import { MAX_MODEL_BYTES } from '../formats/limits';
import { FileError } from './file-error';

const TOO_LARGE = `it is larger than the limit of ${MAX_MODEL_BYTES / 2 ** 30} GiB`;

/** Reads a file or a named pipe, up to the size of the largest model. Rejects with a `FileError`. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const stats = statSync(path);
    if (stats.size > MAX_MODEL_BYTES) throw new Error(TOO_LARGE);
    return stats.isFile() ? readFileSync(path) : await collectBytes(createReadStream(path));
  } catch (error) {
    throw new FileError('read', path, error);
  }
}

export async function collectBytes(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_MODEL_BYTES) throw new Error(TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
