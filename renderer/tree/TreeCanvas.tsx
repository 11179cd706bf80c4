import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Trace } from '../../core/trace/trace';
import { useSize } from '../controls/use-size';
import { MINIMAP } from './drawing/minimap';
import { bindGestures } from './gestures';
import styles from './SearchTree.module.css';
import { TreeViewer, type TreeStatus } from './tree-viewer';
import { TreeLegend } from './TreeLegend';

interface TreeCanvasProps {
  readonly trace: Trace;
  readonly label: string;
  /** Otherwise it does no work. */
  readonly active: boolean;
}

export function TreeCanvas({ trace, label, active }: TreeCanvasProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const minimap = useRef<HTMLCanvasElement>(null);
  const viewer = useRef<TreeViewer>(null);
  const pane = useSize(canvas);
  const [status, setStatus] = useState<TreeStatus | null>(null);

  useEffect(() => {
    if (!canvas.current || !minimap.current) return undefined;
    const gestures = new AbortController();
    viewer.current = new TreeViewer(trace, canvas.current, minimap.current, setStatus);
    bindGestures(viewer.current, canvas.current, minimap.current, gestures.signal);
    return () => gestures.abort();
  }, [trace]);

  useEffect(
    () => (active && pane ? viewer.current?.watch(pane) : undefined),
    [trace, active, pane],
  );

  return (
    <>
      <div className={styles.stage}>
        <canvas
          ref={canvas}
          role="application"
          aria-label={label}
          aria-busy={status?.isBusy ?? true}
          tabIndex={0}
          className={styles.canvas}
        />
        <canvas
          ref={minimap}
          role="img"
          aria-label="Minimap"
          hidden={!status?.isZoomed}
          style={MINIMAP}
          className={styles.minimap}
        />
        <output aria-label="Tree read-out" className={styles.readout}>
          {status?.readout}
        </output>
      </div>
      <TreeLegend entries={status?.legend ?? []} size={status?.size ?? ''} />
    </>
  );
}
