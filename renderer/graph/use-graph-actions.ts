import { useEffect } from 'react';
import { attempt } from '../notices/attempt';
import { useStore } from '../store/store';
import type { GraphAction } from './graph-slice';

/** Carries out these of the actions that commands ask for. With null, they wait. */
export function useGraphActions(
  handlers: Partial<Record<GraphAction, () => unknown>> | null,
): void {
  const action = useStore((state) => state.graphAction);
  useEffect(() => {
    const handler = action && handlers?.[action];
    if (!handler || useStore.getState().graphAction !== action) return;
    useStore.getState().setGraphAction(null);
    attempt(handler);
  });
}
