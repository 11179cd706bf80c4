import type { ReactElement, ReactNode } from 'react';
import styles from './Banner.module.css';
import { ToneIcon, type Tone } from './ToneIcon';

interface BannerProps {
  readonly tone?: Tone;
  readonly children: ReactNode;
  readonly actions?: ReactNode;
}

/** A strip across the top of a view, for a state that lasts. */
export function Banner({ tone = 'info', children, actions }: BannerProps): ReactElement {
  return (
    <div role={tone === 'error' ? 'alert' : 'note'} className={styles.banner} data-tone={tone}>
      <ToneIcon tone={tone} />
      <div className={styles.text}>{children}</div>
      {actions}
    </div>
  );
}
