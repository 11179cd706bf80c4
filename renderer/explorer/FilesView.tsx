import { ChevronDown, ChevronRight, FolderOpen, X } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { Button } from '../controls/Button';
import { EmptyState } from '../controls/EmptyState';
import { IconButton } from '../controls/IconButton';
import { ActionList } from '../controls/ActionList';
import { activeDocument } from '../documents/documents-slice';
import type { Entry } from '../host/host';
import { attempt } from '../notices/attempt';
import { useStore } from '../store/store';
import { FileIcon } from './FileIcon';
import styles from './FilesView.module.css';
import { toggleFolder } from './folders';
import { openEntries } from './open-entries';
import { treeRows, type TreeRow } from './tree-rows';

const INDENT = 12;

export function FilesView(): ReactElement {
  const folder = useStore((state) => state.folder);
  if (!folder) {
    return (
      <EmptyState
        icon={FolderOpen}
        title="No folder is open"
        action={<Button onClick={() => runCommand('file.openFolder')}>Open Folder…</Button>}
      >
        Open a folder, or drop one here, to list its models.
      </EmptyState>
    );
  }
  return (
    <>
      <div className={styles.header}>
        <h2 title={folder.id} className={styles.name}>
          {folder.name}
        </h2>
        <IconButton
          icon={FolderOpen}
          label="Open another folder"
          onClick={() => runCommand('file.openFolder')}
        />
        <IconButton icon={X} label="Close folder" onClick={() => runCommand('file.closeFolder')} />
      </div>
      <FileTree key={folder.id} folder={folder} />
    </>
  );
}

function activate({ entry }: TreeRow): void {
  attempt(() => (entry.kind === 'folder' ? toggleFolder(entry.id) : openEntries([entry])));
}

function FileTree({ folder }: { readonly folder: Entry }): ReactElement {
  const listings = useStore((state) => state.listings);
  const activeFileId = useStore((state) => activeDocument(state)?.file?.id);
  const rows = useMemo(() => treeRows(folder.id, listings), [folder, listings]);

  function onKey(key: string, index: number): number | undefined {
    const row = rows[index];
    if (row.entry.kind === 'folder' && key === (row.expanded ? 'ArrowLeft' : 'ArrowRight')) {
      activate(row);
      return index;
    }
    return key === 'ArrowLeft' && row.parent >= 0 ? row.parent : undefined;
  }

  if (rows.length === 0) {
    return <EmptyState title="This folder is empty">Models saved in it will show here.</EmptyState>;
  }
  return (
    <ActionList
      role="tree"
      label={`Files in ${folder.name}`}
      count={rows.length}
      onActivate={(index) => activate(rows[index])}
      onKey={onKey}
      row={(index) => {
        const { entry, level, expanded } = rows[index];
        const Chevron = expanded ? ChevronDown : ChevronRight;
        return {
          title: entry.name,
          'aria-level': level,
          'aria-expanded': entry.kind === 'folder' ? expanded : undefined,
          'aria-selected': entry.id === activeFileId,
          style: { paddingLeft: level * INDENT },
          children: (
            <>
              {entry.kind === 'folder' ? (
                <Chevron size={14} aria-hidden />
              ) : (
                <FileIcon name={entry.name} />
              )}
              <span className={styles.name}>{entry.name}</span>
            </>
          ),
        };
      }}
    />
  );
}
