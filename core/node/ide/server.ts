/** The browser host's server. It offers the page and the files named at start, and nothing else. */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { errorCode } from '../file-error';
import { readPageFile } from './page-files';
import { answerFileRequest, refusal, type Answer } from './server-files';
import type { DiskEntry } from './user-files';

const LOOPBACK = '127.0.0.1';

export interface PageServerOptions {
  /** The folder of the built page. */
  readonly root: string;
  readonly files: readonly DiskEntry[];
  /** Tried in turn. 0 stands for any that is free. */
  readonly ports: readonly number[];
}

export interface PageServer {
  /** It holds a secret, without which other users and other sites get nothing. */
  readonly url: string;
  close(): Promise<void>;
}

export async function servePage({ root, files, ports }: PageServerOptions): Promise<PageServer> {
  const token = randomBytes(24).toString('base64url');
  const server = createServer();
  const host = `${LOOPBACK}:${await listen(server, ports)}`;
  const origin = `http://${host}`;

  async function answer(request: IncomingMessage): Promise<Answer> {
    const { headers } = request;
    const url = new URL(request.url ?? '/', origin);
    const [, offered, ...rest] = url.pathname.split('/');
    const foreign = headers.host !== host || (headers.origin ?? origin) !== origin;
    if (foreign || !isSameSecret(offered, token)) {
      return refusal(403, 'Use the address that “minplus ide” printed.');
    }
    if (rest[0] === 'api') {
      return answerFileRequest(request, rest[1], url.searchParams.get('path'), files);
    }
    const file = request.method === 'GET' && (await readPageFile(root, `/${rest.join('/')}`));
    return file ? { status: 200, ...file } : refusal(404, 'Not found.');
  }

  server.on('request', (request, response) => {
    void answer(request)
      .catch((error: unknown) => refusal(500, error instanceof Error ? error.message : ''))
      .then(({ status, headers, bytes }) => {
        response.writeHead(status, { 'Cache-Control': 'no-store', ...headers }).end(bytes);
      });
  });

  return {
    url: `${origin}/${token}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function listen(server: Server, [port, ...others]: readonly number[]): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const taken = errorCode(error) === 'EADDRINUSE' || errorCode(error) === 'EACCES';
    if (!taken || others.length === 0) throw error;
    return listen(server, others);
  }
}

function isSameSecret(offered: string, secret: string): boolean {
  const [a, b] = [Buffer.from(offered), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
