import { activeDocument } from '../documents/documents-slice';
import { isActiveRunStale } from '../run/run-slice';
import { useStore } from '../store/store';
import { selectionAt } from './selection-slice';

/** For a list of the active run's variables. After an edit it neither shows nor makes a selection. */
export function useVariableSelection(): { selected: number; select: (index: number) => void } {
  const fits = useStore((state) => !isActiveRunStale(state));
  const selection = useStore((state) => selectionAt(state, activeDocument(state)?.version));
  return {
    selected: fits && selection?.kind === 'variable' ? selection.index : -1,
    select(index) {
      if (fits) useStore.getState().select({ kind: 'variable', index }, { origin: 'solutions' });
    },
  };
}
