import { useEffect, useState, type ReactElement } from 'react';
import { openEntries } from '../explorer/open-entries';
import { host } from '../host/current';
import { attempt } from '../notices/attempt';
import styles from './Workbench.module.css';

/** Opens files and folders dropped anywhere in the window. */
export function DropTarget(): ReactElement | null {
  const [hovering, setHovering] = useState(false);

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      const transfer = event.dataTransfer;
      if (!transfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setHovering(event.type === 'dragover' || event.relatedTarget !== null);
      if (event.type === 'drop')
        attempt(async () => openEntries(await host.files.acceptDrop(transfer)));
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  return hovering ? (
    <div className={styles.drop}>
      <span>Drop to open</span>
    </div>
  ) : null;
}
