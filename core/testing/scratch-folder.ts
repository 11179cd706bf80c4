import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Makes a folder with these files, for the length of the test. Returns how to name a path in it. */
export function scratchFolder(
  files: Readonly<Record<string, string | Uint8Array>> = {},
): (name?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'minplus-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return (name = '') => join(folder, name);
}
