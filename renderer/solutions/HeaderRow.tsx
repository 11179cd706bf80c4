import type { ReactElement } from 'react';
import styles from './Solutions.module.css';

export const ROW_HEIGHT = 22;

export function HeaderRow({ titles }: { readonly titles: readonly string[] }): ReactElement {
  return (
    <div role="row" aria-rowindex={1} className={styles.header}>
      {titles.map((title) => (
        <span key={title} role="columnheader">
          {title}
        </span>
      ))}
    </div>
  );
}
