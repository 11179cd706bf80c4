import { selectionAt } from '../selection/selection-slice';
import { useStore } from '../store/store';

/** The index of the selected variable in this version of the active model, if one is selected. */
export function useSelectedVariable(version: number): number | undefined {
  const selection = useStore((state) => selectionAt(state, version));
  return selection?.kind === 'variable' ? selection.index : undefined;
}
