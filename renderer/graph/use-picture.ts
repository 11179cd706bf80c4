import { useCallback, useMemo } from 'react';
import { useModelAnswer, type ModelAnswer, type Question } from '../analysis/use-model-answer';
import { shownDecomposition } from '../decomposition/decomposition-slice';
import { useDecomposition } from '../decomposition/use-decomposition';
import { useStore } from '../store/store';
import { graphs } from './current-graphs';
import type { GraphService, ShownPicture } from './graph-service';
import { activeExploration } from './graph-slice';
import type { Clustering } from './model/clustering';

/** The active document's picture, kept up with its text and the settings while `isActive`. */
export function usePicture(isActive: boolean): ModelAnswer<ShownPicture> {
  const { picture, primal, filter, colour } = useStore((state) => state.graphSettings);
  const exploration = useStore(activeExploration);
  const decomposition = useStore(shownDecomposition);
  const clustering = useMemo(
    (): Clustering | null =>
      decomposition && {
        eliminationOrder: decomposition.eliminationOrder,
        clusterOf: decomposition.clusterOfVariable,
        parents: decomposition.tree.parents,
      },
    [decomposition],
  );
  const question = useCallback<Question<GraphService, ShownPicture>>(
    (service, id) => service.picture(id, { picture, primal, filter, ...exploration, clustering }),
    [picture, primal, filter, exploration, clustering],
  );
  const reply = useModelAnswer(graphs, isActive ? question : null);
  const kind = reply.answer?.picture.kind;
  useDecomposition(isActive && kind !== undefined && (kind !== 'graph' || colour === 'cluster'));
  return reply;
}
