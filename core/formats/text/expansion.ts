import { MAX_MODEL_BYTES } from '../limits';
import { joinBytes } from './bytes';
import { ContentError } from './content-error';

export const SIZE_LIMIT = `${MAX_MODEL_BYTES / 2 ** 30} GiB`;

export function checkSize(length: number): void {
  if (length > MAX_MODEL_BYTES) {
    throw new ContentError('file-too-large', `the model is larger than the limit of ${SIZE_LIMIT}`);
  }
}

/** Gathers what a decoder produces, and stops it as soon as that passes the size limit. */
export class Expansion {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;

  add(chunk: Uint8Array): void {
    this.length += chunk.length;
    checkSize(this.length);
    this.chunks.push(chunk);
  }

  join(): Uint8Array {
    return joinBytes(this.chunks);
  }
}
