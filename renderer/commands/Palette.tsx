import * as Dialog from '@radix-ui/react-dialog';
import { Command as Search } from 'cmdk';
import { Check } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { useStore } from '../store/store';
import { isEnabled } from './command';
import { commandTable } from './command-table';
import { runCommand } from './dispatch';
import { formatKeys } from './keys';
import { paletteEntries } from './palette-entries';
import styles from './Palette.module.css';

/** Shown for as long as it is mounted. */
export function Palette(): ReactElement {
  const state = useStore();
  const [query, setQuery] = useState('');
  const [focusedBefore] = useState(document.activeElement);
  const chosen = useRef<string>(null);
  const commands = commandTable(state).filter(
    (command) => isEnabled(command, state) && command.id !== 'view.palette',
  );

  function choose(id: string): void {
    chosen.current = id;
    state.setPaletteOpen(false);
  }

  // A command runs only now, since it may act on what has the focus, or move it.
  function onClosed(event: Event): void {
    event.preventDefault();
    if (focusedBefore instanceof HTMLElement) focusedBefore.focus();
    if (chosen.current) runCommand(chosen.current);
  }

  return (
    <Dialog.Root open onOpenChange={state.setPaletteOpen}>
      <Dialog.Portal>
        <Dialog.Content
          className={styles.palette}
          aria-describedby={undefined}
          onCloseAutoFocus={onClosed}
        >
          <Dialog.Title hidden>Command palette</Dialog.Title>
          <Search label="Command" shouldFilter={false} loop>
            <Search.Input
              className={styles.input}
              placeholder="Type a command"
              value={query}
              onValueChange={setQuery}
            />
            <Search.List className={styles.list}>
              <Search.Empty className={styles.none}>No command matches.</Search.Empty>
              {paletteEntries(commands, query).map(({ command, group }) => (
                <Search.Item
                  key={command.id}
                  value={command.id}
                  className={styles.item}
                  onSelect={() => choose(command.id)}
                >
                  <span className={styles.group}>{group}</span>
                  <span className={styles.title}>{command.title}</span>
                  {command.checked?.(state) && <Check size={14} aria-label="on" />}
                  {command.keys && <kbd>{formatKeys(command.keys)}</kbd>}
                </Search.Item>
              ))}
            </Search.List>
          </Search>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
