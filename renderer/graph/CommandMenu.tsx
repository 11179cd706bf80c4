import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { Check, type LucideIcon } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { IconButton } from '../controls/IconButton';
import menu from '../controls/Menu.module.css';
import { useStore } from '../store/store';
import { GRAPH_COMMANDS } from './graph-commands';
import styles from './GraphView.module.css';

interface CommandMenuProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** Each section holds the graph's commands whose ids start so. */
  readonly sections: readonly string[];
  readonly disabled?: boolean;
}

export function CommandMenu({ sections, ...button }: CommandMenuProps): ReactElement {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>
        <IconButton {...button} />
      </Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className={menu.menu} align="end" sideOffset={4} collisionPadding={8}>
          {sections.map((prefix, index) => (
            <Fragment key={prefix}>
              {index > 0 && <Dropdown.Separator className={menu.separator} />}
              <Section prefix={prefix} />
            </Fragment>
          ))}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

function Section({ prefix }: { readonly prefix: string }): ReactElement[] {
  const state = useStore();
  return GRAPH_COMMANDS.filter(({ id }) => id.startsWith(prefix)).map(({ id, title, checked }) => (
    <Dropdown.Item
      key={id}
      className={menu.item}
      role={checked ? 'menuitemcheckbox' : 'menuitem'}
      aria-checked={checked?.(state)}
      onSelect={() => runCommand(id)}
    >
      <span className={styles.tick}>{checked?.(state) && <Check size={14} />}</span>
      {title}
    </Dropdown.Item>
  ));
}
