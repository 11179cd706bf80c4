import { useShallow } from 'zustand/react/shallow';
import type { ClusterActivity } from '../../core/search/events';
import { activeRun } from '../run/run-slice';
import { useStore } from '../store/store';
import { isPictureShown } from '../workbench/layout-slice';
import { activityOn } from './activity';
import type { ShownDecomposition } from './shown-decomposition';

/** Null behind another tab, where a search should cost no drawing. */
export function useActivity(shown: ShownDecomposition): ClusterActivity | null {
  return useStore(
    useShallow((state) =>
      isPictureShown(state, 'decomposition') ? activityOn(shown, activeRun(state)) : null,
    ),
  );
}
