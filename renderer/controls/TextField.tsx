import clsx from 'clsx';
import type { ComponentProps, ReactElement } from 'react';
import styles from './Field.module.css';

/** Name it with a `<label>` or `aria-label`. `aria-invalid` gives it a red border. */
export function TextField({ className, ...rest }: ComponentProps<'input'>): ReactElement {
  return (
    <input
      type="text"
      spellCheck={false}
      autoComplete="off"
      className={clsx(styles.field, className)}
      {...rest}
    />
  );
}
