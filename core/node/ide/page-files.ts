/** The built page's files, as both Electron and the browser host serve them. */
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { isInside } from './user-files';

export interface PageFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly headers: Record<string, string>;
}

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.wasm': 'application/wasm',
};

/** The page states its own policy, but for this, which only a header can. */
const PAGE_POLICY = "frame-ancestors 'none'";
/** A worker takes its policy from its script's headers, not from the page. */
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";

/** Null unless the address's path names a file under `root`. */
export async function readPageFile(root: string, pathname: string): Promise<PageFile | null> {
  try {
    const file = path.join(root, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    if (!isInside(root, file)) return null;
    const extension = path.extname(file);
    return {
      bytes: await readFile(file),
      headers: {
        'Content-Type': CONTENT_TYPES[extension] ?? 'application/octet-stream',
        'Content-Security-Policy': extension === '.html' ? PAGE_POLICY : WORKER_POLICY,
        'Referrer-Policy': 'no-referrer',
        'X-Content-Type-Options': 'nosniff',
      },
    };
  } catch {
    return null;
  }
}
