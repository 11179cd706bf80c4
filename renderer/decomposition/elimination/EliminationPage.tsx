import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { EmptyState } from '../../controls/EmptyState';
import { activeDocument } from '../../documents/documents-slice';
import { reasonOf } from '../../notices/reason';
import { countOf } from '../../run/figures';
import { useStore } from '../../store/store';
import { decomposer } from '../current-decomposers';
import { activeDecomposition, type Elimination } from '../decomposition-slice';
import type { ShownDecomposition } from '../shown-decomposition';
import { useSize } from '../../controls/use-size';
import styles from './Elimination.module.css';
import { FillMatrix } from './FillMatrix';
import { narrate } from './narration';
import { NeighbourRing } from './NeighbourRing';
import { Player } from './Player';
import { neighbourhoodAt, stepAt } from './trace';

interface PageProps {
  readonly shown: ShownDecomposition;
}

export function EliminationPage({ shown }: PageProps): ReactElement {
  const elimination = useStore((state) => activeDecomposition(state).elimination);
  const [failure, setFailure] = useState<{ of: ShownDecomposition; reason: string } | null>(null);
  const isTraced = elimination !== null;

  useEffect(() => {
    const state = useStore.getState();
    const document = activeDocument(state);
    if (isTraced || !document) return undefined;
    const controller = new AbortController();
    const { version, eliminationOrder } = shown;
    decomposer
      .ask(
        document,
        (service) => service.trace(document.id, version, eliminationOrder),
        controller.signal,
      )
      .then((trace) => {
        if (trace)
          state.updateDecomposition(document.id, {
            elimination: { trace, step: stepAt(trace, 0) },
          });
        else if (!controller.signal.aborted)
          throw new Error('The model has changed since this order was made.');
      })
      .catch((error: unknown) => setFailure({ of: shown, reason: reasonOf(error) }));
    return () => controller.abort();
  }, [shown, isTraced]);

  if (elimination) return <Steps shown={shown} {...elimination} />;
  if (failure?.of !== shown) return <EmptyState title="Working out the fill edges…" />;
  return <EmptyState title="The steps cannot be shown">{failure.reason}</EmptyState>;
}

const GAP = 12;

function Steps({ shown, trace, step }: PageProps & Elimination): ReactElement {
  const { variableNames: names, version } = shown;
  const select = useStore((state) => state.select);
  const goTo = useStore((state) => state.goToEliminationStep);
  const frame = useRef<HTMLDivElement>(null);
  const pane = useSize(frame);
  const neighbourhood = useMemo(() => neighbourhoodAt(trace, step), [trace, step]);
  const isUpright = pane !== null && pane.height > pane.width;
  const [short, long] = [pane?.width ?? 0, pane?.height ?? 0].sort((a, b) => a - b);
  const size = Math.floor(Math.min(short, (long - GAP) / 2));
  const isCutShort =
    step.index === trace.fillEnds.length - 1 && step.index < trace.order.length - 1;
  return (
    <>
      <Player trace={trace} step={step} />
      <p role="status" aria-label="Elimination step" className={styles.narration}>
        {narrate(
          names[step.variable],
          neighbourhood.neighbours.length,
          step.newFillEdges.length / 2,
        )}{' '}
        <span>
          So far: {countOf(step.fillEdges.length / 2, 'fill edge')}.
          {isCutShort && ' Later steps add too many to show.'}
        </span>
      </p>
      <div
        ref={frame}
        className={styles.pictures}
        style={{ flexDirection: isUpright ? 'column' : 'row', gap: GAP }}
      >
        {size > 0 && (
          <>
            <FillMatrix {...{ trace, step, size }} onPick={goTo} />
            <NeighbourRing
              {...{ step, neighbourhood, names, size }}
              onPick={(index) =>
                select({ kind: 'variable', index }, { version, origin: 'decomposition' })
              }
            />
          </>
        )}
      </div>
      <ul aria-label="Key to the edges" className={styles.legend}>
        <Key kind="edge" label="Edge of the model" />
        <Key kind="fill" label="Earlier fill" />
        <Key kind="newFill" label="New fill" />
      </ul>
    </>
  );
}

function Key({ kind, label }: { readonly kind: string; readonly label: string }): ReactElement {
  return (
    <li>
      <svg width={22} height={8} aria-hidden>
        <path d="M0 4h22" className={styles[kind]} />
      </svg>
      {label}
    </li>
  );
}
