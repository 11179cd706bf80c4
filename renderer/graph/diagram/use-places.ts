import { useEffect, useState, type RefObject } from 'react';
import { showFailure } from '../../notices/attempt';
import { useStore } from '../../store/store';
import type { ShownPicture } from '../graph-service';
import { graphOf } from '../graph-slice';
import type { Point } from '../layout/geometry';
import { layOutInWorker } from '../layout/lay-out-in-worker';
import type { Places } from '../layout/layout';
import type { Diagram } from './diagram';
import { roomFor } from './encoding';

export interface Placed {
  readonly shown: ShownPicture;
  readonly diagram: Diagram;
  readonly places: Places;
  /** Changes when the nodes get wholly other places, and stays through edits. */
  readonly arrangement: string;
}

interface Placing {
  /** The last diagram that has been laid out. It stays while the next one is. */
  readonly placed: Placed | null;
  readonly move: (key: string, place: Point) => void;
  readonly layOutAfresh: () => void;
}

export function usePlaces(
  shown: ShownPicture,
  diagram: Diagram,
  page: RefObject<HTMLElement | null>,
  isActive: boolean,
): Placing {
  const method = useStore((state) => state.graphSettings.layout);
  const remember = useStore((state) => state.rememberPlaces);
  const [placed, setPlaced] = useState<Placed | null>(null);
  const [seed, setSeed] = useState(1);
  const { primal, focus, opened } = shown.request;
  const name = JSON.stringify([shown.picture.kind, primal, focus, opened, method]);

  useEffect(() => {
    if (!isActive) return undefined;
    const cancellation = new AbortController();
    const { clientWidth = 1, clientHeight = 1 } = page.current ?? {};
    const job = {
      method,
      seed,
      nodes: diagram.nodes.map((node) => ({
        key: node.key,
        radius: roomFor(node, diagram.nodes.length),
      })),
      edges: diagram.edges.map(({ source, target }) => ({ source, target })),
      earlier: graphOf(useStore.getState(), shown.id).places.get(name) ?? new Map<string, Point>(),
      aspect: clientWidth / clientHeight || 1,
    };
    layOutInWorker(job, cancellation.signal).then(
      ({ places, isFresh }) => {
        remember(shown.id, name, places);
        setPlaced((last) => {
          const isSame = !isFresh && last?.arrangement.startsWith(name);
          const arrangement =
            last && isSame ? last.arrangement : `${name} ${shown.version} ${seed}`;
          return { shown, diagram, places, arrangement };
        });
      },
      (error) => cancellation.signal.aborted || showFailure(error),
    );
    return () => cancellation.abort();
  }, [shown, diagram, name, method, seed, page, isActive, remember]);

  return {
    placed,
    move(key, place) {
      if (placed?.diagram !== diagram) return;
      const places = new Map(placed.places).set(key, place);
      remember(shown.id, name, places);
      setPlaced({ ...placed, places });
    },
    layOutAfresh() {
      remember(shown.id, name, new Map());
      setSeed(seed + 1);
    },
  };
}
