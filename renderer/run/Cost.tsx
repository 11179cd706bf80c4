import type { ReactElement } from 'react';
import styles from './Cost.module.css';
import { digitGroups } from './figures';

/** Thousands are set apart by style alone, so that what is copied or read by a script is a number. */
export function Cost({ text }: { readonly text: string }): ReactElement {
  return (
    <span className={styles.cost}>
      {digitGroups(text).map((group, index) => (
        <span key={index}>{group}</span>
      ))}
    </span>
  );
}
