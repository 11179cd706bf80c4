import { isEnabled, type Command } from '../commands/command';
import { attempt } from '../notices/attempt';
import { useStore } from '../store/store';

/** The properties that make a button run a command. */
export function useCommand(command: Command): { disabled: boolean; onClick: () => void } {
  return {
    disabled: useStore((state) => !isEnabled(command, state)),
    onClick: () => attempt(() => command.run(useStore.getState())),
  };
}
