/** What the user picked in any other browser: a copy, which can be saved only as a download. */
import { childId, type Place } from './place';

export type Copy =
  | { readonly kind: 'file'; readonly name: string; readonly contents: Blob }
  | { readonly kind: 'folder'; readonly name: string; readonly children: Copy[] };

const DOWNLOAD_MILLISECONDS = 60_000;

/** `onWrite` hears of the new state of the whole copy, to remember it. */
export function copyPlace(id: string, copy: Copy, onWrite: (copy: Copy) => Promise<void>): Place {
  const { kind, name } = copy;
  const refuse = (verb: string) =>
    Promise.reject(new Error(`cannot ${verb} ${name}: it is a ${kind}`));
  const common = { entry: { kind, id, name }, stamp: () => Promise.resolve('') };

  if (copy.kind === 'folder') {
    const childPlace = (child: Copy, index: number): Place =>
      copyPlace(childId(id, child.name), child, (written) =>
        onWrite({ ...copy, children: copy.children.with(index, written) }),
      );
    return {
      ...common,
      read: () => refuse('read'),
      write: () => refuse('write'),
      list: () => Promise.resolve(copy.children.map(childPlace)),
    };
  }
  return {
    ...common,
    read: () =>
      copy.contents.arrayBuffer().then(
        (buffer) => new Uint8Array(buffer),
        (cause: unknown) => {
          throw new Error(`cannot read ${name}: it has changed; open it again`, { cause });
        },
      ),
    write(bytes) {
      const contents = new Blob([bytes], { type: 'application/octet-stream' });
      download(name, contents);
      return onWrite({ ...copy, contents });
    },
    list: () => refuse('list'),
  };
}

export function fileCopy(file: File): Copy {
  return { kind: 'file', name: file.name, contents: file };
}

/** Rebuilds a folder from the flat list of its files. Null if there are none. */
export function folderCopy(files: readonly File[]): Copy | null {
  const roots: Copy[] = [];
  for (const file of files) {
    const folders = file.webkitRelativePath.split('/').slice(0, -1);
    folders.reduce(childrenOf, roots).push(fileCopy(file));
  }
  return roots.at(0) ?? null;
}

function childrenOf(siblings: Copy[], name: string): Copy[] {
  const known = siblings.findLast((sibling) => sibling.name === name);
  if (known?.kind === 'folder') return known.children;
  const children: Copy[] = [];
  siblings.push({ kind: 'folder', name, children });
  return children;
}

function download(name: string, contents: Blob): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(contents);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS);
}
