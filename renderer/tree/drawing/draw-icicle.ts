/** A scene as an icicle: each node is a bar as wide as its subtree, under its parent's. */
import { OUTCOME } from '../../../core/trace/nodes';
import { describeStep } from '../../../core/trace/wording';
import { LETTER_WIDTH, shortened } from '../../graph/drawing/drawing';
import { placesTo } from '../layout/places';
import type { Mark, Scene } from '../layout/scene';
import { drawThickets } from './draw-tree';
import { Figure, LAYER } from './figure';
import { Glyphs } from './glyphs';
import { TEXT_SIZE } from './labels';
import { box } from './outlines';
import { nodeColour, subtreeColour, type Sitting } from './sitting';

/** A subtree narrower than this many pixels becomes one block. */
export const ICICLE_FOLD_WIDTH = 6;

const LEAST_ROW_FOR_TEXT = 13;
const FEWEST_LETTERS = 5;

export function drawIcicle(sitting: Sitting, scene: Scene): Figure {
  const figure = new Figure();
  const glyphs = new Glyphs(figure, sitting.palette);
  const { index, palette, picked } = sitting;
  const path = picked === null ? [] : placesTo(index, picked);
  const onPath = new Set(path.map(({ id }) => id));
  drawThickets(figure, glyphs, sitting, scene);
  for (const mark of scene.marks)
    drawBar(figure, glyphs, sitting, scene, mark, onPath.has(mark.id));
  const end = path.at(-1);
  if (end) {
    const { origin, scale, pane } = scene;
    const left = origin.x + end.left * scale.x;
    const [from, to] = [Math.max(-2, left), Math.min(pane.width + 2, left + end.breadth * scale.x)];
    const frame = box(from, origin.y + (end.depth - 0.5) * scale.y, to - from, scale.y);
    if (to >= from) figure.add(LAYER.rings, { stroke: palette.picked, strokeWidth: 2 }, frame);
  }
  return figure;
}

function drawBar(
  figure: Figure,
  glyphs: Glyphs,
  sitting: Sitting,
  { scale, pane }: Scene,
  mark: Mark,
  isOnPath: boolean,
): void {
  const { index, model, palette } = sitting;
  const { id, kind, y, from } = mark;
  const left = Math.round(Math.max(0, mark.left));
  const width = Math.round(Math.min(pane.width, mark.right)) - left - 1;
  if (width <= 0) return;
  const middle = { x: left + width / 2, y };
  const radius = Math.min(5, 0.3 * scale.y, 0.35 * width);
  if (kind === 'branch') {
    if (radius >= 2) glyphs.branch(sitting.isOpen(id), middle, radius);
    return;
  }

  const top = Math.round(id === 0 ? y - scale.y / 2 : from.y + scale.y / 2);
  const bottom = Math.round((kind === 'fold' ? mark.bottom : y) + scale.y / 2);
  const colour = kind === 'fold' ? subtreeColour(sitting, id) : nodeColour(sitting, id);
  const bar = box(left, top, width, bottom - top - (scale.y >= 4 ? 1 : 0));
  figure.add(LAYER.ground, { fill: glyphs.tint(colour, isOnPath ? 0.4 : 0.66) }, bar);

  const { outcome } = index.trace.node(id);
  const isLeaf = mark.bottom === y;
  const letters = Math.floor((width - (isLeaf ? 18 : 4)) / (TEXT_SIZE * LETTER_WIDTH));
  const hasText = scale.y >= LEAST_ROW_FOR_TEXT && letters >= FEWEST_LETTERS;
  const glyphAt = hasText && isLeaf ? { x: left + 9, y } : { x: middle.x, y: mark.bottom };
  if (index.holdsSolution(id) && (isLeaf || kind === 'fold')) {
    glyphs.node(OUTCOME.solution, glyphAt, Math.max(3, radius));
  } else if (isLeaf && radius >= 2) glyphs.node(outcome, glyphAt, radius, colour);
  if (!hasText) return;
  figure.texts.push({
    kind: 'text',
    x: middle.x + (isLeaf ? 7 : 0),
    y,
    text: shortened(describeStep(index.trace, id, model.variables), letters),
    size: TEXT_SIZE,
    anchor: 'middle',
    fill: palette.text,
  });
}
