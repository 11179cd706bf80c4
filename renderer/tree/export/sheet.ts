/** The whole tree as a figure fit to stand alone: on its background, with its legend beneath. */
import type { Size } from '../../controls/size';
import { LAYER, type Figure } from '../drawing/figure';
import { TEXT_SIZE, widthOfText } from '../drawing/labels';
import { legendOf, type LegendEntry } from '../drawing/legend';
import { box } from '../drawing/outlines';
import type { TreePicture } from '../drawing/pictures';
import type { Sitting } from '../drawing/sitting';
import { FULL_SCALE, MARGIN, project, stageOf, WHOLE_TREE } from '../layout/camera';
import { sceneOf } from '../layout/scene';

export interface Sheet extends Size {
  readonly figure: Figure;
}

/** A larger tree is scaled down and folded to this, as in a pane of this size. */
export const LARGEST_PICTURE: Size = { width: 3200, height: 1800 };

const LEAST_WIDTH = 560;
const LINE_HEIGHT = 20;

export function sheetOf(sitting: Sitting, picture: TreePicture, notes: readonly string[]): Sheet {
  const { index, palette } = sitting;
  const { breadth, rows } = stageOf(index, LARGEST_PICTURE);
  const fullWidth = Math.max(LEAST_WIDTH, breadth * FULL_SCALE.x + 2 * MARGIN);
  const width = Math.min(LARGEST_PICTURE.width, fullWidth);
  const pane = {
    width,
    height: Math.min(LARGEST_PICTURE.height, rows * FULL_SCALE.y + 2 * MARGIN),
  };
  const scene = sceneOf(
    index,
    project({ breadth, rows, pane }, WHOLE_TREE),
    pane,
    picture.foldWidth,
  );
  const figure = picture.draw(sitting, scene);

  const remarks = notes.map((label): LegendEntry => ({ label, width: 0, draw: () => {} }));
  let [x, y] = [MARGIN, pane.height + LINE_HEIGHT / 2];
  for (const entry of [...legendOf(sitting), ...remarks]) {
    const text = entry.count === undefined ? entry.label : `${entry.label} ${entry.count}`;
    const span = entry.width + widthOfText(text, TEXT_SIZE) + MARGIN;
    if (x > MARGIN && x + span > width) [x, y] = [MARGIN, y + LINE_HEIGHT];
    entry.draw(figure, { x: x + entry.width / 2, y });
    const place = { x: x + entry.width + 4, y, anchor: 'start' } as const;
    figure.texts.push({ kind: 'text', ...place, text, size: TEXT_SIZE, fill: palette.muted });
    x += span;
  }
  const height = y + LINE_HEIGHT;
  figure.add(LAYER.paper, { fill: palette.background }, box(0, 0, width, height));
  return { figure, width, height };
}
