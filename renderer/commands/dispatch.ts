import { attempt } from '../notices/attempt';
import { useStore } from '../store/store';
import { isEnabled } from './command';
import { commandTable } from './command-table';
import { formatKeys, matchesKeys } from './keys';

/** Does nothing if the command is disabled, or while a dialog waits for an answer. */
export function runCommand(id: string): void {
  const state = useStore.getState();
  const command = commandTable(state).find((each) => each.id === id);
  if (!command || !isEnabled(command, state) || state.questions.length > 0) return;
  attempt(() => command.run(state));
}

/** A command's keys as people read them. */
export function keysOf(id: string): string | undefined {
  const keys = commandTable(useStore.getState()).find((command) => command.id === id)?.keys;
  return keys && formatKeys(keys);
}

export function bindKeys(): void {
  // In the capture phase, ahead of Monaco's own bindings.
  window.addEventListener(
    'keydown',
    (event) => {
      const state = useStore.getState();
      const bound = commandTable(state).filter(({ keys }) => keys && matchesKeys(keys, event));
      if (bound.length === 0 || event.isComposing) return;
      event.preventDefault();
      event.stopPropagation();
      const command = bound.find((each) => isEnabled(each, state));
      if (command) runCommand(command.id);
    },
    { capture: true },
  );
}
