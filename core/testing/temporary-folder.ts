import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

/** Makes a folder of files that lasts as long as the test. Returns a way to name paths in it. */
export function temporaryFolder(files: Record<string, string> = {}): (name?: string) => string {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'minplus-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const at = (name = '.'): string => path.join(folder, name);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(at(name), text);
  }
  return at;
}
