import { ChevronDown, X } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { IconButton } from '../controls/IconButton';
import { Menu } from '../controls/Menu';
import { moveBetweenTabs } from '../controls/tab-keys';
import { closeDocument } from '../documents/close';
import { workspace } from '../documents/current-workspace';
import { isUnsaved, type ModelDocument } from '../documents/document';
import { FileIcon } from '../explorer/FileIcon';
import { attempt } from '../notices/attempt';
import { useStore } from '../store/store';
import { codeEditor } from './current-editor';
import styles from './EditorTabs.module.css';

const MIDDLE_BUTTON = 1;

export function EditorTabs(): ReactElement {
  const documents = useStore((state) => state.documents);
  const activate = useStore((state) => state.activateDocument);
  return (
    <div className={styles.bar}>
      <div
        role="tablist"
        aria-label="Open models"
        className={styles.tabs}
        onKeyDown={(event) => moveBetweenTabs(event, (index) => activate(documents[index].id))}
        onWheel={(event) => event.currentTarget.scrollBy(event.deltaY, 0)}
      >
        {documents.map((document) => (
          <Tab key={document.id} document={document} />
        ))}
      </div>
      {documents.length > 1 && (
        <Menu
          align="end"
          trigger={<IconButton icon={ChevronDown} label="List the open models" />}
          items={documents.map((document) => ({
            label: document.name,
            hint: isUnsaved(document) ? 'unsaved' : undefined,
            onSelect: () => activate(document.id),
          }))}
        />
      )}
    </div>
  );
}

function Tab({ document }: { readonly document: ModelDocument }): ReactElement {
  const { id, name, file } = document;
  const active = useStore((state) => state.activeDocumentId === id);
  const activate = useStore((state) => state.activateDocument);
  const element = useRef<HTMLDivElement>(null);
  const unsaved = isUnsaved(document);
  const close = (): void => attempt(() => closeDocument(workspace, id));

  useEffect(() => {
    if (active) element.current?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [active]);

  return (
    <div
      ref={element}
      role="tab"
      aria-label={unsaved ? `${name}, unsaved` : name}
      aria-selected={active}
      tabIndex={active ? 0 : -1}
      title={file?.id ?? `${name} (not saved to a file)`}
      className={styles.tab}
      data-unsaved={unsaved}
      onClick={() => {
        activate(id);
        codeEditor().focus();
      }}
      onAuxClick={(event) => event.button === MIDDLE_BUTTON && close()}
      onKeyDown={(event) => event.key === 'Delete' && close()}
    >
      <FileIcon name={name} />
      <span className={styles.name}>{name}</span>
      <span
        aria-hidden
        title="Close"
        className={styles.close}
        onClick={(event) => {
          event.stopPropagation();
          close();
        }}
      >
        <X size={14} />
      </span>
    </div>
  );
}
