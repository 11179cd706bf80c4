/**
 * The ways in which a user hands files to a page. They show every file, since their filters cannot
 * tell a compressed model from any other archive.
 */
import { fileCopy, folderCopy, type Copy } from './copy-place';
import type { Handle } from './handle-place';

export type Picked = { readonly handle: Handle } | { readonly copy: Copy };

export async function pickFiles(): Promise<Picked[]> {
  if (!window.showOpenFilePicker) {
    return (await pickByInput({ multiple: true })).map((file) => ({ copy: fileCopy(file) }));
  }
  const handles = await unlessCancelled(window.showOpenFilePicker({ multiple: true }));
  return (handles ?? []).map((handle) => ({ handle }));
}

export async function pickFolder(): Promise<Picked | null> {
  if (!window.showDirectoryPicker) {
    const copy = folderCopy(await pickByInput({ webkitdirectory: true }));
    return copy && { copy };
  }
  const handle = await unlessCancelled(window.showDirectoryPicker());
  return handle && { handle };
}

export async function pickDestination(suggestedName: string): Promise<Picked | null> {
  if (!window.showSaveFilePicker) return { copy: fileCopy(new File([], suggestedName)) };
  const handle = await unlessCancelled(window.showSaveFilePicker({ suggestedName }));
  return handle && { handle };
}

export async function pickDropped(transfer: DataTransfer): Promise<Picked[]> {
  // The items are gone after the first `await`, so both forms are asked for before it.
  const picking = Array.from(transfer.items, async (item): Promise<Picked[]> => {
    const file = item.getAsFile();
    if (!file) return [];
    const handle = await item.getAsFileSystemHandle?.().catch(() => null);
    return [handle ? { handle } : { copy: fileCopy(file) }];
  });
  return (await Promise.all(picking)).flat();
}

function pickByInput(options: { multiple: true } | { webkitdirectory: true }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file' }, options);
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(Array.from(input.files ?? [])));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

function unlessCancelled<Value>(picking: Promise<Value>): Promise<Value | null> {
  return picking.catch((error: unknown) => {
    if (error instanceof DOMException && error.name === 'AbortError') return null;
    throw error;
  });
}
