import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from './IconButton';
import styles from './Toast.module.css';
import { ToneIcon, type Tone } from './ToneIcon';

interface ToastProps {
  readonly tone: Tone;
  readonly message: string;
  readonly onDismiss: () => void;
}

export function Toast({ tone, message, onDismiss }: ToastProps): ReactElement {
  return (
    <div role={tone === 'error' ? 'alert' : undefined} className={styles.toast}>
      <ToneIcon tone={tone} />
      <p>{message}</p>
      <IconButton icon={X} label="Dismiss" onClick={onDismiss} />
    </div>
  );
}
