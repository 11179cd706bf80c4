import { Activity } from 'lucide-react';
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react';
import type { Trace } from '../../core/trace/trace';
import { describeOutcome, describeStep } from '../../core/trace/wording';
import { EmptyState } from '../controls/EmptyState';
import { indexAfterKey } from '../controls/list-keys';
import { useSize } from '../controls/use-size';
import { AxisChoice } from '../progress/AxisChoice';
import { formatCount } from '../run/figures';
import { activeRun } from '../run/run-slice';
import { useStore } from '../store/store';
import { useTheme } from '../theme/theme';
import { DepthPlot } from './depth-plot';
import { depthsOf } from './depths';
import { MARGIN, paintDepths } from './paint-depths';
import styles from './Timeline.module.css';
import { useTraceWork } from './use-trace-work';

const REST_MS = 120;

function measure(
  trace: Trace,
  shown: number,
): { trace: Trace; count: number; shown: number } | null {
  return depthsOf(trace).advance(trace.count) ? { trace, count: trace.count, shown } : null;
}

/** The depth of each node, in the order of the visits. Unless `active`, it does no work. */
export function DepthView({ active = true }: { readonly active?: boolean }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(frame);
  const theme = useTheme();
  const axis = useStore((state) => state.plotView.axis);
  const model = useStore((state) => activeRun(state)?.results?.model);
  const pickedNode = useStore((state) => activeRun(state)?.pickedNode ?? null);
  const pickNode = useStore((state) => state.pickNode);
  const [hovered, setHovered] = useState<number | null>(null);
  const known = useTraceWork(active ? measure : null, REST_MS);

  const plot = useMemo(() => {
    if (!known || !size) return null;
    const width = Math.max(size.width - MARGIN.left - MARGIN.right, 1);
    const height = Math.max(size.height - MARGIN.top - MARGIN.bottom, 1);
    return new DepthPlot(known.trace, known.count, known.shown, axis, { width, height });
  }, [known, size, axis]);

  useEffect(() => {
    if (canvas.current && plot) paintDepths(canvas.current, plot);
  }, [plot, theme]);

  const drawn = (id: number | null): number | null =>
    plot && id !== null && id < plot.shown ? id : null;
  const [picked, pointed] = [drawn(pickedNode), drawn(hovered)];
  const read = pointed ?? picked;

  function nodeUnder({ currentTarget, clientX, clientY }: MouseEvent): number | null {
    const { left, top } = currentTarget.getBoundingClientRect();
    const pointer = { left: clientX - left - MARGIN.left, top: clientY - top - MARGIN.top };
    return plot?.nodeAt(pointer) ?? null;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = indexAfterKey(event.key, picked ?? 0, plot?.shown ?? 0, 'horizontal');
    if (next === undefined) return;
    event.preventDefault();
    setHovered(null);
    pickNode(next);
  }

  function ring(id: number | null, className: string): ReactElement | null {
    if (!plot || id === null) return null;
    const { left, top } = plot.positionOf(id);
    return (
      <span className={className} style={{ left: MARGIN.left + left, top: MARGIN.top + top }} />
    );
  }

  return (
    <div className={styles.page}>
      <div className={styles.bar}>
        <p role="status" aria-label="Node in the plot" className={styles.readOut}>
          {plot && model && read !== null ? (
            [
              `Node ${formatCount(read)}`,
              `depth ${formatCount(depthsOf(plot.trace).of(read))}`,
              describeStep(plot.trace, read, model.variables),
              describeOutcome(plot.trace.node(read), model),
            ].join(' · ')
          ) : (
            <>
              Depth of each node · <span className={styles.solution}>◆</span> solution
            </>
          )}
        </p>
        <AxisChoice label="Depth over" />
      </div>
      <div ref={frame} className={styles.plot}>
        {plot ? (
          <canvas
            ref={canvas}
            role="img"
            aria-label={`Depth over ${axis === 'nodes' ? 'nodes' : 'time'}`}
            tabIndex={0}
            onPointerMove={(event) => setHovered(nodeUnder(event))}
            onPointerLeave={() => setHovered(null)}
            onClick={(event) => pickNode(nodeUnder(event))}
            onKeyDown={onKeyDown}
          />
        ) : (
          <EmptyState icon={Activity} title="No nodes to plot yet">
            Run the model (F5) to see how deep the search goes over time.
          </EmptyState>
        )}
        {ring(pointed, styles.pointed)}
        {ring(picked, styles.picked)}
      </div>
    </div>
  );
}
