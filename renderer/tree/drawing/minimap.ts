import type { Size } from '../../controls/size';
import { toScreen, type Point, type Projection } from '../../decomposition/tree/camera';
import { toLayout } from '../layout/camera';
import { sceneOf } from '../layout/scene';
import type { TreeIndex } from '../layout/tree-index';
import type { TreePalette } from './colouring';
import { drawTree } from './draw-tree';
import { Figure, LAYER } from './figure';
import { box } from './outlines';
import type { Sitting } from './sitting';

export const MINIMAP: Size = { width: 132, height: 72 };

const MARGIN = 4;
const FOLD_WIDTH = 8;
const SMALLEST_FRAME = 5;

export function minimapProjection(index: TreeIndex): Projection {
  const x = (MINIMAP.width - 2 * MARGIN) / index.breadth(0);
  const y = (MINIMAP.height - 2 * MARGIN) / (index.height(0) + 1);
  return { origin: { x: MARGIN, y: MARGIN + y / 2 }, scale: { x, y } };
}

export function drawMinimap(sitting: Sitting): Figure {
  const { index } = sitting;
  const scene = sceneOf(index, minimapProjection(index), MINIMAP, FOLD_WIDTH);
  const figure = drawTree({ ...sitting, picked: null }, scene);
  figure.texts.length = 0;
  return figure;
}

/** Frames the part of the minimap that a pane shows. */
export function drawFrame(
  index: TreeIndex,
  shown: Projection,
  pane: Size,
  palette: TreePalette,
): Figure {
  const onMap = (corner: Point): Point => {
    const { x, y } = toScreen(minimapProjection(index), toLayout(shown, corner));
    const within = (at: number, extent: number): number => Math.max(1, Math.min(extent - 1, at));
    return { x: within(x, MINIMAP.width), y: within(y, MINIMAP.height) };
  };
  const [start, end] = [onMap({ x: 0, y: 0 }), onMap({ x: pane.width, y: pane.height })];
  const width = Math.max(SMALLEST_FRAME, end.x - start.x);
  const height = Math.max(SMALLEST_FRAME, end.y - start.y);
  const frame = box((start.x + end.x - width) / 2, (start.y + end.y - height) / 2, width, height);
  const figure = new Figure();
  figure.add(LAYER.rings, { stroke: palette.picked, strokeWidth: 1.5 }, frame);
  return figure;
}
