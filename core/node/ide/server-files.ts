/** The routes by which the page in a browser reaches the files named at start. */
import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { writeAtomically } from '../write-atomically';
import { readUserFile, stampOf, type DiskEntry } from './user-files';

export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly bytes: Uint8Array;
}

export async function answerFileRequest(
  request: IncomingMessage,
  route: string,
  path: string | null,
  files: readonly DiskEntry[],
): Promise<Answer> {
  const call = `${request.method ?? ''} ${route}`;
  if (call === 'GET named') return json(files);

  const file = files.find(({ id }) => id === path);
  if (!file) return refusal(403, `cannot use ${path ?? ''}: it was not named at start`);
  switch (call) {
    case 'GET file':
      return answerWith(200, 'application/octet-stream', await readUserFile(file.id));
    case 'GET stamp':
      return json(await stampOf(file.id));
    case 'PUT file':
      await writeAtomically(file.id, await buffer(request));
      return json(null);
    default:
      return refusal(404, 'Not found.');
  }
}

export function refusal(status: number, message: string): Answer {
  return answerWith(status, 'text/plain; charset=utf-8', Buffer.from(message));
}

function json(value: unknown): Answer {
  return answerWith(200, 'application/json', Buffer.from(JSON.stringify(value)));
}

/** Marked so that no browser takes a user's file for a page. */
function answerWith(status: number, type: string, bytes: Uint8Array): Answer {
  return { status, headers: { 'Content-Type': type, 'X-Content-Type-Options': 'nosniff' }, bytes };
}
