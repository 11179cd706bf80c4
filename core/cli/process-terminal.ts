import { fstatSync, writeSync } from 'node:fs';
import { errorCode, FileError } from '../node/file-error';
import { collectBytes } from '../node/read-bytes';
import type { Terminal } from './terminal';

const STDOUT = 1;
const STDERR = 2;
const READER_LEFT = ['EPIPE', 'EOF', 'ECONNRESET'];

/** Writes straight to the file descriptors: setting up Node's streams takes milliseconds. */
export class ProcessTerminal implements Terminal {
  closed = false;
  /** Whether output that someone wanted was lost, as on a full disk. */
  failed = false;

  print(text: string): void {
    if (this.closed) return;
    try {
      write(STDOUT, text);
    } catch (error) {
      this.closed = true;
      if (READER_LEFT.includes(errorCode(error) ?? '')) return;
      this.failed = true;
      this.warn(`minplus: ${new FileError('write', 'standard output', error).message}\n`);
    }
  }

  warn(text: string): void {
    try {
      write(STDERR, text);
    } catch {
      // There is nowhere left to say so.
    }
  }

  async read(): Promise<Uint8Array> {
    try {
      return await collectBytes(process.stdin);
    } catch (error) {
      throw new FileError('read', 'standard input', error);
    }
  }

  onInterrupt(listener: () => void): void {
    process.on('SIGINT', listener);
    process.on('SIGTERM', listener);
  }
}

function write(descriptor: typeof STDOUT | typeof STDERR, text: string): void {
  // The Windows console does not take UTF-8. Node's streams convert for it.
  if (process.platform === 'win32' && fstatSync(descriptor).isCharacterDevice()) {
    (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      sleepOneMillisecond();
    }
  }
}

function sleepOneMillisecond(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}
