import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import type { Choice } from './choice';
import styles from './Field.module.css';

interface SelectProps<Value extends string | number> extends Omit<
  ComponentProps<'select'>,
  'value' | 'onChange' | 'children'
> {
  readonly value: Value;
  readonly options: readonly Choice<Value>[];
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string | number>({
  options,
  onChange,
  className,
  ...rest
}: SelectProps<Value>): ReactElement {
  return (
    <span className={clsx(styles.select, className)}>
      <select
        className={styles.field}
        onChange={(event) => onChange(options[event.target.selectedIndex].value)}
        {...rest}
      >
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown size={14} aria-hidden />
    </span>
  );
}
