import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { useSize } from '../../controls/use-size';
import { attempt } from '../../notices/attempt';
import type { Selection } from '../../selection/selection';
import { useStore } from '../../store/store';
import { focusOnSelection, isSelectionToReveal, selectInTurn, stepThrough } from '../choosing';
import { graphs } from '../current-graphs';
import { exportActions } from '../export-picture';
import type { ShownPicture } from '../graph-service';
import styles from '../GraphView.module.css';
import type { Point } from '../layout/geometry';
import { Stage, ZOOM_STEP } from '../Stage';
import { useGraphActions } from '../use-graph-actions';
import { useLatest } from '../use-latest';
import { useSurroundings } from '../use-surroundings';
import type { Matrix } from './matrix';
import { marginFor } from './matrix-drawing';
import {
  blockAt,
  confined,
  FITTED,
  panned,
  showing,
  zoomed,
  type Block,
  type Viewport,
} from './viewport';

interface MatrixViewProps {
  readonly shown: ShownPicture;
  readonly matrix: Matrix;
  readonly isActive: boolean;
}

/** A pointer that moves further than this, in pixels, drags rather than clicks. */
const CLICK_SLACK = 4;
const VALUE_LETTERS = 6;
const WHEEL_PIXELS_TO_DOUBLE = 300;

/** The worker paints the matrix. This shows its latest image, and works out what to ask for next. */
export function MatrixView({ shown, matrix, isActive }: MatrixViewProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const dragged = useRef(0);
  const size = useSize(canvas);
  const surroundings = useSurroundings(shown.version, isActive);
  const [wish, setWish] = useState(FITTED);
  const [hovered, setHovered] = useState<Block | null>(null);
  const subject = useMemo(() => ({ id: shown.id, version: shown.version }), [shown]);

  const scene = useMemo(() => {
    if (!size || !isActive) return null;
    const margin = marginFor(
      shown.longestName + (surroundings.values || surroundings.node ? VALUE_LETTERS : 0),
    );
    const frame = { ...size, margin, variables: matrix.order.length };
    return { ...surroundings, frame, viewport: confined(frame, wish) };
  }, [size, isActive, shown, matrix, surroundings, wish]);

  const image = useLatest(
    useMemo(
      () =>
        scene &&
        (() => graphs.askHeld((service) => service.matrixImage(subject, scene, devicePixelRatio))),
      [subject, scene],
    ),
  );
  const reading = useLatest(
    useMemo(
      () => hovered && (() => graphs.askHeld((service) => service.readBlock(subject, hovered))),
      [subject, hovered],
    ),
  );

  useEffect(() => {
    if (!image || !canvas.current) return;
    Object.assign(canvas.current, { width: image.bitmap.width, height: image.bitmap.height });
    canvas.current.getContext('2d')?.drawImage(image.bitmap, 0, 0);
    return () => image.bitmap.close();
  }, [image]);

  function steer(
    move: (frame: NonNullable<typeof scene>['frame'], from: Viewport) => Viewport,
  ): void {
    if (scene) setWish((last) => move(scene.frame, confined(scene.frame, last)));
  }

  function zoom(factor: number, about?: Point): void {
    steer((frame, from) =>
      zoomed(frame, from, factor, about ?? { x: frame.width / 2, y: frame.height / 2 }),
    );
  }

  function pan(by: Point): void {
    if (wish !== FITTED) steer((frame, from) => panned(frame, from, by));
  }

  function blockUnder(event: MouseEvent): Block | null {
    return scene && blockAt(scene.frame, scene.viewport, pixelOf(event));
  }

  async function select(block: Block | null): Promise<void> {
    const found = block && (await graphs.askHeld((service) => service.readBlock(subject, block)));
    selectInTurn(subject, found?.parts ?? []);
  }

  const reveal = useEffectEvent(async (selection: Selection) => {
    if (wish === FITTED || !isSelectionToReveal()) return;
    const variables = await graphs.askHeld((service) => service.variablesOf(subject, selection));
    const [row, column = row] = variables.map(({ index }) => matrix.rowOf[index]);
    if (variables.length > 0) steer((frame, from) => showing(frame, from, row, column));
  });
  const { selection } = surroundings;
  useEffect(() => {
    if (selection) attempt(() => reveal(selection));
  }, [selection]);

  useGraphActions(
    scene && {
      fit: () => setWish(FITTED),
      'zoom in': () => zoom(ZOOM_STEP),
      'zoom out': () => zoom(1 / ZOOM_STEP),
      'lay out': () =>
        useStore
          .getState()
          .notify('info', 'A matrix has no layout. Its rows follow the elimination order.'),
      ...exportActions(subject, (service, format) => service.matrixFile(subject, scene, format)),
    },
  );

  return (
    <Stage
      label="Adjacency matrix of the model"
      isBusy={!image}
      legend={image?.legend ?? []}
      shown={shown}
      readout={hovered && (reading?.description ?? null)}
      onPan={pan}
      onStep={(by) => stepThrough(subject, matrix.order, by)}
      onEnter={() => focusOnSelection(subject)}
    >
      <canvas
        ref={canvas}
        className={styles.surface}
        onWheel={(event) => zoom(2 ** (-event.deltaY / WHEEL_PIXELS_TO_DOUBLE), pixelOf(event))}
        onPointerDown={(event) => {
          dragged.current = 0;
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={(event) => {
          if (event.buttons === 0) return setHovered(blockUnder(event));
          dragged.current += Math.hypot(event.movementX, event.movementY);
          pan({ x: event.movementX, y: event.movementY });
        }}
        onPointerLeave={() => setHovered(null)}
        onClick={(event) => {
          if (dragged.current <= CLICK_SLACK) attempt(() => select(blockUnder(event)));
        }}
      />
    </Stage>
  );
}

function pixelOf({ nativeEvent }: MouseEvent): Point {
  return { x: nativeEvent.offsetX, y: nativeEvent.offsetY };
}
