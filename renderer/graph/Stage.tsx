import { Maximize, Minus, Plus } from 'lucide-react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { runCommand } from '../commands/dispatch';
import { IconButton } from '../controls/IconButton';
import { attempt } from '../notices/attempt';
import { useStore } from '../store/store';
import type { LegendEntry } from './drawing/legend';
import { toSvg } from './drawing/svg';
import type { ShownPicture } from './graph-service';
import styles from './GraphView.module.css';
import type { Point } from './layout/geometry';

interface StageProps {
  readonly label: string;
  readonly isBusy: boolean;
  readonly shown: ShownPicture;
  readonly legend: readonly LegendEntry[];
  /** About what is under the pointer. */
  readonly readout: string | null;
  readonly onPan: (by: Point) => void;
  readonly onStep: (by: 1 | -1) => void;
  readonly onEnter: () => unknown;
  readonly children: ReactNode;
}

export const ZOOM_STEP = 1.4;
const PAN_STEP = 60;

/** What every picture has around it: its keys, its read-out, its legend and its notes. */
export function Stage(props: StageProps): ReactElement {
  const { label, isBusy, shown, legend, readout, onPan, onStep, onEnter, children } = props;
  const keys: Partial<Record<string, () => unknown>> = {
    ArrowLeft: () => onPan({ x: PAN_STEP, y: 0 }),
    ArrowRight: () => onPan({ x: -PAN_STEP, y: 0 }),
    ArrowUp: () => onPan({ x: 0, y: PAN_STEP }),
    ArrowDown: () => onPan({ x: 0, y: -PAN_STEP }),
    '+': () => runCommand('graph.zoomIn'),
    '=': () => runCommand('graph.zoomIn'),
    '-': () => runCommand('graph.zoomOut'),
    '0': () => runCommand('graph.fit'),
    '/': () => runCommand('graph.find'),
    n: () => onStep(1),
    p: () => onStep(-1),
    Enter: onEnter,
    Backspace: () => runCommand(shown.request.focus ? 'graph.unfocus' : 'graph.refold'),
    Escape: () => useStore.getState().select(null),
  };

  function onKeyDown(event: KeyboardEvent): void {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    attempt(action);
  }

  return (
    <>
      <div className={styles.stage}>
        <div
          role="application"
          aria-label={label}
          aria-busy={isBusy}
          tabIndex={0}
          className={styles.picture}
          onKeyDown={onKeyDown}
          onPointerDownCapture={(event) => event.currentTarget.focus()}
        >
          {children}
        </div>
        <output aria-label="Graph read-out" className={styles.readout}>
          {readout}
        </output>
      </div>
      <footer className={styles.footer}>
        <ul aria-label="Legend" className={styles.legend}>
          {legend.map(({ label, sample }) => (
            <li key={label}>
              <img
                alt=""
                width={sample.width}
                height={sample.height}
                src={`data:image/svg+xml,${encodeURIComponent(toSvg(sample))}`}
              />
              {label}
            </li>
          ))}
          {shown.picture.notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
        <IconButton icon={Minus} label="Zoom out" onClick={() => runCommand('graph.zoomOut')} />
        <IconButton icon={Plus} label="Zoom in" onClick={() => runCommand('graph.zoomIn')} />
        <IconButton icon={Maximize} label="Fit" onClick={() => runCommand('graph.fit')} />
      </footer>
    </>
  );
}
