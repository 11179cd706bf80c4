import { useEffect, useRef, type ReactElement } from 'react';
import { EmptyState } from '../controls/EmptyState';
import { useStore } from '../store/store';
import { Welcome } from '../welcome/Welcome';
import { codeEditor } from './current-editor';
import { DocumentBanners } from './DocumentBanners';
import styles from './EditorArea.module.css';
import { EditorTabs } from './EditorTabs';

export function EditorArea(): ReactElement {
  const hasDocuments = useStore((state) => state.documents.length > 0);
  const opening = useStore((state) => state.opening.at(0));
  if (!hasDocuments)
    return opening ? <EmptyState title={`Opening ${opening.name}…`} /> : <Welcome />;
  return (
    <div className={styles.area}>
      <EditorTabs />
      <DocumentBanners />
      <TextEditor />
    </div>
  );
}

function TextEditor(): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const activeId = useStore((state) => state.activeDocumentId);

  useEffect(() => codeEditor().attachTo(frame.current), []);

  useEffect(() => {
    // Someone who is going through the tabs or the files with the keyboard keeps their place.
    const isBrowsing = document.activeElement?.matches(
      ':is([role=tab], [role=tree]):focus-visible',
    );
    if (!isBrowsing && useStore.getState().questions.length === 0) codeEditor().focus();
  }, [activeId]);

  return <div ref={frame} className={styles.editor} />;
}
