import { useMemo } from 'react';
import { modelClient } from '../analysis/current-models';
import { useModelAnswer, type Question } from '../analysis/use-model-answer';
import { activeRun } from '../run/run-slice';
import type { RunResults } from '../run/run-state';
import { activeSelected } from '../selection/selection-slice';
import { useStore, type AppState } from '../store/store';
import type { NodeService } from './node-service';
import NodeWorker from './node.worker?worker';
import type { ReplayedNode } from './replay-node';
import { replayQuestion } from './replay-question';
import { useRunVersion } from './use-run-model';

export interface PickedNode {
  readonly results: RunResults;
  readonly id: number;
}

export interface NodeAnswer extends ReplayedNode, PickedNode {
  readonly version: number;
}

const replayers = modelClient<NodeService>(() => new NodeWorker());

/** Whether the picked node, rather than the selection, is what the inspector shows. */
export function isNodeInspected(state: AppState): boolean {
  const run = activeRun(state);
  if (!run || run.pickedNode === null) return false;
  return !run.selectedSince || activeSelected(state) === undefined;
}

export function usePickedNode(): PickedNode | null {
  const results = useStore((state) => activeRun(state)?.results);
  const id = useStore((state) => {
    const run = activeRun(state);
    const picked = run?.pickedNode ?? Infinity;
    return picked < (run?.results?.trace.count ?? 0) ? picked : null;
  });
  return useMemo(() => (results && id !== null ? { results, id } : null), [results, id]);
}

/**
 * The state at a node of the active run. The answer for an earlier node stays until the next
 * arrives. There is none once the text has changed.
 */
export function useReplay(picked: PickedNode | null): {
  answer: NodeAnswer | null;
  failure: string | null;
} {
  const version = useRunVersion();
  const runId = useStore((state) => activeRun(state)?.id);
  const options = useStore((state) => activeRun(state)?.options);
  const question = useMemo((): Question<NodeService, NodeAnswer> | null => {
    if (!picked || version === null || runId === undefined || !options) return null;
    return async (service, document) => {
      const asked = replayQuestion(picked.results, picked.id);
      const replayed = await service.replay(document, { runId, version, options }, asked);
      return replayed && { ...replayed, ...picked, version };
    };
  }, [picked, version, runId, options]);
  const { answer, failure } = useModelAnswer(replayers, question);
  const fits = answer?.results === picked?.results && answer?.version === version;
  return { answer: fits ? answer : null, failure };
}
