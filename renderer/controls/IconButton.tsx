import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import styles from './Button.module.css';

interface IconButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  readonly icon: LucideIcon;
  /** The accessible name, and the tooltip unless `title` is given. */
  readonly label: string;
}

export function IconButton({
  icon: Icon,
  label,
  className,
  ...rest
}: IconButtonProps): ReactElement {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(styles.button, styles.ghost, styles.square, className)}
      {...rest}
    >
      <Icon size={15} aria-hidden />
    </button>
  );
}
