import { nextTask } from '../../core/run/next-task';
import type { TextBuffer } from './document';

/** The text as it is at the call, in UTF-8. Unlike a long string, a blob costs nothing to post. */
export async function textBlob(buffer: TextBuffer): Promise<Blob> {
  const parts: Blob[] = [];
  for (const piece of buffer.snapshot()) {
    if (parts.length > 0) await nextTask();
    parts.push(new Blob([piece]));
  }
  return new Blob(parts);
}
