import * as Radix from '@radix-ui/react-dialog';
import { useState, type ReactElement, type ReactNode } from 'react';
import styles from './Dialog.module.css';

interface DialogProps {
  readonly title: string;
  readonly children: ReactNode;
  /** Buttons. The first has the focus, and is drawn at the right. */
  readonly actions: ReactNode;
  readonly onDismiss: () => void;
}

/** Modal for as long as it is mounted. */
export function Dialog({ title, children, actions, onDismiss }: DialogProps): ReactElement {
  const [focusedBefore] = useState(document.activeElement);
  function restoreFocus(): void {
    if (focusedBefore instanceof HTMLElement) focusedBefore.focus();
  }
  return (
    <Radix.Root open onOpenChange={onDismiss}>
      <Radix.Portal>
        <Radix.Overlay className={styles.backdrop} />
        <Radix.Content className={styles.dialog} onCloseAutoFocus={restoreFocus}>
          <Radix.Title className={styles.title}>{title}</Radix.Title>
          <Radix.Description className={styles.body}>{children}</Radix.Description>
          <div className={styles.actions}>{actions}</div>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
