import * as Menubar from '@radix-ui/react-menubar';
import { Check, ChevronRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import menu from '../controls/Menu.module.css';
import type { MenuItem } from '../host/host';
import { useStore } from '../store/store';
import { commandTable } from './command-table';
import { runCommand } from './dispatch';
import { formatKeys } from './keys';
import styles from './MenuBar.module.css';
import { buildMenus, withoutRoles } from './menus';

/** The menus, for a host that has none of its own. */
export function MenuBar(): ReactElement {
  const state = useStore();
  return (
    <Menubar.Root className={styles.bar}>
      {buildMenus(commandTable(state), state).map(({ label, items }) => (
        <Menubar.Menu key={label}>
          <Menubar.Trigger className={styles.trigger}>{label}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content className={menu.menu} sideOffset={4} collisionPadding={8}>
              <Items items={items} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}

function Items({ items }: { readonly items: readonly MenuItem[] }): ReactNode {
  return withoutRoles(items).map((item, index) => <Item key={index} item={item} />);
}

function Item({ item }: { readonly item: MenuItem }): ReactNode {
  switch (item.kind) {
    case 'role':
      return null;
    case 'separator':
      return <Menubar.Separator className={menu.separator} />;
    case 'submenu':
      return (
        <Menubar.Sub>
          <Menubar.SubTrigger className={menu.item}>
            <span className={styles.mark} />
            <span>{item.label}</span>
            <span className={menu.hint}>
              <ChevronRight size={14} />
            </span>
          </Menubar.SubTrigger>
          <Menubar.Portal>
            <Menubar.SubContent className={menu.menu} collisionPadding={8}>
              <Items items={item.items} />
            </Menubar.SubContent>
          </Menubar.Portal>
        </Menubar.Sub>
      );
    case 'command':
      return (
        <Menubar.Item
          className={menu.item}
          role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
          aria-checked={item.checked}
          disabled={!item.enabled}
          // After the menu has given back the focus, which the command may want.
          onSelect={() => setTimeout(() => setTimeout(runCommand, 0, item.id))}
        >
          <span className={styles.mark}>{item.checked && <Check size={14} />}</span>
          <span>{item.label}</span>
          {item.keys && (
            <span className={menu.hint} aria-hidden>
              {formatKeys(item.keys)}
            </span>
          )}
        </Menubar.Item>
      );
  }
}
