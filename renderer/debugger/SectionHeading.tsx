import type { ReactElement, ReactNode } from 'react';
import styles from './Debug.module.css';

interface SectionHeadingProps {
  readonly title: string;
  /** Its buttons. */
  readonly children: ReactNode;
}

export function SectionHeading({ title, children }: SectionHeadingProps): ReactElement {
  return (
    <div className={styles.heading}>
      <h3>{title}</h3>
      {children}
    </div>
  );
}
