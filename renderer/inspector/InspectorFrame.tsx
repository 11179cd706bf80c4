import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { runCommand } from '../commands/dispatch';
import { IconButton } from '../controls/IconButton';
import { useStore } from '../store/store';
import styles from './Inspector.module.css';

interface InspectorFrameProps {
  readonly heading: ReactNode;
  readonly children: ReactNode;
}

/** Folded, it shows only its heading. */
export function InspectorFrame({ heading, children }: InspectorFrameProps): ReactElement {
  const open = useStore((state) => state.inspectorOpen);
  return (
    <section aria-label="Inspector" className={styles.inspector} data-open={open}>
      <header className={styles.header}>
        {heading}
        <IconButton
          icon={open ? ChevronDown : ChevronUp}
          label={open ? 'Fold the inspector' : 'Unfold the inspector'}
          onClick={() => runCommand('view.inspector')}
        />
      </header>
      {open && children}
    </section>
  );
}
