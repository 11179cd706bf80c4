import * as Dropdown from '@radix-ui/react-dropdown-menu';
import type { ReactElement } from 'react';
import styles from './Menu.module.css';

export interface MenuAction {
  readonly label: string;
  /** Shown faintly at the right. */
  readonly hint?: string;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

interface MenuProps {
  /** A `Button` or an `IconButton`. */
  readonly trigger: ReactElement;
  readonly items: readonly (MenuAction | 'separator')[];
  readonly align?: 'start' | 'end';
}

export function Menu({ trigger, items, align = 'start' }: MenuProps): ReactElement {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{trigger}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className={styles.menu} align={align} sideOffset={4} collisionPadding={8}>
          {items.map((item, index) =>
            item === 'separator' ? (
              <Dropdown.Separator key={index} className={styles.separator} />
            ) : (
              <Dropdown.Item
                key={index}
                className={styles.item}
                disabled={item.disabled}
                onSelect={item.onSelect}
              >
                {item.label}
                {item.hint && <span className={styles.hint}>{item.hint}</span>}
              </Dropdown.Item>
            ),
          )}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}
