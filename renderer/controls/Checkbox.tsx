import clsx from 'clsx';
import type { ComponentProps, ReactElement } from 'react';
import styles from './Field.module.css';

interface CheckboxProps extends Omit<ComponentProps<'input'>, 'onChange' | 'children'> {
  readonly label?: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({
  label,
  onChange,
  className,
  title,
  ...rest
}: CheckboxProps): ReactElement {
  return (
    <label className={clsx(styles.checkbox, className)} title={title}>
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...rest} />
      {label}
    </label>
  );
}
