import type { Entry } from './host';

const names = new Intl.Collator(undefined, { numeric: true });

/** Folders first, then by name, with `run2` before `run10`. */
export function compareEntries(a: Entry, b: Entry): number {
  if (a.kind !== b.kind) return a.kind === 'folder' ? -1 : 1;
  return names.compare(a.name, b.name);
}
