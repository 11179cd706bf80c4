import { mkdir, readFile, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { FileError } from '../../core/node/file-error';
import { unlessMissing } from '../../core/node/ide/user-files';
import { writeAtomically } from '../../core/node/write-atomically';

export const KEY_PATTERN = /^[a-z0-9-]+$/;

const SUFFIX = '.txt';

/** Texts by key, each in a file of one folder. Calls take effect in the order they were made. */
export class Store {
  private lastCall: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: string) {}

  keys(): Promise<string[]> {
    return this.inTurn('read', this.folder, async () => {
      const names = (await unlessMissing(readdir(this.folder))) ?? [];
      const ours = names.filter((name) => name.endsWith(SUFFIX));
      return ours.map((name) => path.basename(name, SUFFIX)).filter((key) => KEY_PATTERN.test(key));
    });
  }

  load(key: string): Promise<string | null> {
    const file = this.fileOf(key);
    return this.inTurn('read', file, () => unlessMissing(readFile(file, 'utf8')));
  }

  save(key: string, text: string): Promise<void> {
    const file = this.fileOf(key);
    return this.inTurn('write', file, async () => {
      await mkdir(this.folder, { recursive: true });
      await writeAtomically(file, text);
    });
  }

  remove(key: string): Promise<void> {
    const file = this.fileOf(key);
    return this.inTurn('write', file, () => rm(file, { force: true }));
  }

  /** Settles when every call so far has ended. */
  async idle(): Promise<void> {
    await this.lastCall;
  }

  private fileOf(key: string): string {
    return path.join(this.folder, key + SUFFIX);
  }

  private inTurn<Value>(
    action: 'read' | 'write',
    file: string,
    call: () => Promise<Value>,
  ): Promise<Value> {
    const result = this.lastCall.then(call).catch((error: unknown) => {
      throw error instanceof FileError ? error : new FileError(action, file, error);
    });
    this.lastCall = result.catch(() => undefined);
    return result;
  }
}
