import { useEffect, useRef, useState, type PointerEvent, type RefObject } from 'react';
import { pan, reveal, wholeTree, zoomBy, type Camera, type Point, type Stage } from './camera';

export interface CameraControl {
  readonly camera: Camera;
  readonly fit: () => void;
  /** About a point of the screen, or else its middle. */
  readonly zoom: (factor: number, about?: Point) => void;
  readonly show: (point: Point) => void;
  /** To be called on the element's pointer events. */
  readonly press: (event: PointerEvent) => void;
  readonly drag: (event: PointerEvent) => void;
  /** Whether the last press moved the picture, and so is no click. */
  readonly wasDragged: () => boolean;
}

const DRAG_THRESHOLD = 4;
const ZOOM_PER_PIXEL = 0.002;

/** Dragging pans, and the wheel zooms. */
export function useCamera(stage: Stage, element: RefObject<SVGSVGElement | null>): CameraControl {
  const [chosen, choose] = useState<Camera | null>(null);
  const grip = useRef({ x: 0, y: 0, dragging: false });
  const change = (move: (camera: Camera) => Camera): void =>
    choose((camera) => move(camera ?? wholeTree(stage)));
  const middle = { x: stage.pane.width / 2, y: stage.pane.height / 2 };
  const zoom = (factor: number, about = middle): void =>
    change((camera) => zoomBy(stage, camera, factor, about));

  // React listens passively, and so could not keep a pinch from zooming the whole page.
  useEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const { left, top } = target.getBoundingClientRect();
      const about = { x: event.clientX - left, y: event.clientY - top };
      zoom(Math.exp(-event.deltaY * ZOOM_PER_PIXEL), about);
    };
    target.addEventListener('wheel', onWheel, { passive: false });
    return () => target.removeEventListener('wheel', onWheel);
  });

  return {
    camera: chosen ?? wholeTree(stage),
    fit: () => choose(null),
    zoom,
    show: (point) => change((camera) => reveal(stage, camera, point)),
    press: ({ clientX: x, clientY: y }) => (grip.current = { x, y, dragging: false }),
    drag({ buttons, clientX: x, clientY: y, currentTarget, pointerId }) {
      const by = { x: x - grip.current.x, y: y - grip.current.y };
      const isMoved = grip.current.dragging || Math.hypot(by.x, by.y) >= DRAG_THRESHOLD;
      if (buttons !== 1 || !isMoved) return;
      currentTarget.setPointerCapture(pointerId);
      grip.current = { x, y, dragging: true };
      change((camera) => pan(stage, camera, by));
    },
    wasDragged: () => grip.current.dragging,
  };
}
