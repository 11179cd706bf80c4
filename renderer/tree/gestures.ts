/** The mouse and the keys of the tree's canvas. */
import { runCommand } from '../commands/dispatch';
import type { Point } from '../decomposition/tree/camera';
import { useStore } from '../store/store';
import type { TreeViewer } from './tree-viewer';

const DRAG_THRESHOLD = 4;
const ZOOM_PER_PIXEL = 0.004;
const PAN_STEP = 80;

const COMMANDS: Partial<Record<string, string>> = {
  ArrowUp: 'go.parent',
  ArrowDown: 'go.child',
  ArrowLeft: 'go.previousSibling',
  ArrowRight: 'go.nextSibling',
  Home: 'go.root',
  End: 'go.newest',
  n: 'go.nextSolution',
  p: 'go.previousSolution',
  Enter: 'fold',
  ' ': 'fold',
  h: 'foldsBarren',
  u: 'unfoldAll',
  f: 'follows',
  '+': 'zoomIn',
  '=': 'zoomIn',
  '-': 'zoomOut',
  '0': 'fit',
};

const PANS: Partial<Record<string, Point>> = {
  ArrowUp: { x: 0, y: PAN_STEP },
  ArrowDown: { x: 0, y: -PAN_STEP },
  ArrowLeft: { x: PAN_STEP, y: 0 },
  ArrowRight: { x: -PAN_STEP, y: 0 },
};

/** Until the signal is aborted. */
export function bindGestures(
  viewer: TreeViewer,
  canvas: HTMLElement,
  minimap: HTMLElement,
  signal: AbortSignal,
): void {
  let grip = { x: 0, y: 0, isDragging: false };
  const at = ({ offsetX: x, offsetY: y }: MouseEvent): Point => ({ x, y });

  function onPointerDown(event: PointerEvent): void {
    grip = { ...at(event), isDragging: false };
    canvas.setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent): void {
    const point = at(event);
    const by = { x: point.x - grip.x, y: point.y - grip.y };
    if (event.buttons !== 1) return viewer.hover(point);
    if (!grip.isDragging && Math.hypot(by.x, by.y) < DRAG_THRESHOLD) return;
    grip = { ...point, isDragging: true };
    viewer.hover(null);
    viewer.pan(by);
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) viewer.pan({ x: -event.deltaX, y: 0 });
    else viewer.zoom(Math.exp(-event.deltaY * ZOOM_PER_PIXEL), at(event));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const pan = event.shiftKey && PANS[event.key];
    const command = COMMANDS[event.key];
    if (pan) viewer.pan(pan);
    else if (command) runCommand(`tree.${command}`);
    else if (event.key === 'Escape') useStore.getState().pickNode(null);
    else return;
    event.preventDefault();
    viewer.hover(null);
  }

  function onMinimap(event: PointerEvent): void {
    if (event.buttons !== 1) return;
    minimap.setPointerCapture(event.pointerId);
    viewer.jumpTo(at(event));
  }

  const options = { signal, passive: false };
  canvas.addEventListener('pointerdown', onPointerDown, options);
  canvas.addEventListener('pointermove', onPointerMove, options);
  canvas.addEventListener('pointerleave', () => viewer.hover(null), options);
  canvas.addEventListener('click', (event) => grip.isDragging || viewer.click(at(event)), options);
  canvas.addEventListener('dblclick', (event) => viewer.doubleClick(at(event)), options);
  canvas.addEventListener('wheel', onWheel, options);
  canvas.addEventListener('keydown', onKeyDown, options);
  minimap.addEventListener('pointerdown', onMinimap, options);
  minimap.addEventListener('pointermove', onMinimap, options);
}
