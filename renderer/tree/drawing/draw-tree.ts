/** A scene as nodes and edges. */
import { OUTCOME } from '../../../core/trace/nodes';
import { toScreen } from '../../decomposition/tree/camera';
import { placesTo, type Place } from '../layout/places';
import { THICKET_WIDTH, type Mark, type Scene } from '../layout/scene';
import { Figure, LAYER } from './figure';
import { Glyphs, LARGEST_RADIUS } from './glyphs';
import { labelsOf } from './labels';
import { box, circle, edge } from './outlines';
import { holdsOpenBranch, nodeColour, subtreeColour, type Sitting } from './sitting';

/** A subtree narrower than this many pixels becomes a triangle. */
export const TREE_FOLD_WIDTH = 14;

const SMALLEST_RADIUS = 1.6;
/** Solutions show at every scale. */
const SMALLEST_SOLUTION = 3;
const WIDEST_FOLD = 40;

export function drawTree(sitting: Sitting, scene: Scene): Figure {
  const figure = new Figure();
  const glyphs = new Glyphs(figure, sitting.palette);
  drawThickets(figure, glyphs, sitting, scene);
  for (const mark of scene.marks) {
    const isVisited = mark.kind !== 'branch';
    const isDashed = !isVisited && scene.scale.y > 8;
    const ink = { stroke: sitting.palette.edge, dashes: isDashed ? [2, 3] : undefined };
    figure.add(LAYER.edges, ink, edge(mark.from, mark, scene.pane.width));
    const isInSight = mark.x > -WIDEST_FOLD && mark.x < scene.pane.width + WIDEST_FOLD;
    if (isInSight) drawMark(glyphs, sitting, scene, mark);
  }
  const path = sitting.picked === null ? [] : placesTo(sitting.index, sitting.picked);
  if (path.length > 0) drawPath(figure, glyphs, sitting, scene, path);
  figure.texts.push(...labelsOf(sitting, scene, new Set(path.map(({ id }) => id))));
  return figure;
}

export function drawThickets(figure: Figure, glyphs: Glyphs, sitting: Sitting, scene: Scene): void {
  for (const { id, x, top, bottom, solutionAt } of scene.thickets) {
    const fill = glyphs.tint(subtreeColour(sitting, id), 0.55);
    figure.add(LAYER.ground, { fill }, box(x, top, THICKET_WIDTH, Math.max(1, bottom - top)));
    if (solutionAt === null) continue;
    glyphs.node(OUTCOME.solution, { x: x + THICKET_WIDTH / 2, y: solutionAt }, SMALLEST_SOLUTION);
  }
}

function radiusOf(scene: Scene, width: number): number {
  return Math.min(LARGEST_RADIUS, 0.32 * scene.scale.y, 0.42 * width);
}

function drawMark(glyphs: Glyphs, sitting: Sitting, scene: Scene, mark: Mark): void {
  const { index } = sitting;
  const { id, x, y } = mark;
  const width = mark.right - mark.left;
  const radius = radiusOf(scene, width);
  if (mark.kind === 'fold') {
    const halfWidth = (index.isFolded(id) ? Math.min(width, WIDEST_FOLD) : width) * 0.42;
    const bottom = Math.max(mark.bottom, y + 2);
    glyphs.fold(holdsOpenBranch(sitting, id), mark, halfWidth, bottom, subtreeColour(sitting, id));
    if (!index.holdsSolution(id)) return;
    const solutionRadius = Math.max(SMALLEST_SOLUTION, 0.7 * radius);
    glyphs.node(OUTCOME.solution, { x, y: bottom - solutionRadius }, solutionRadius);
  } else if (mark.kind === 'branch') {
    if (radius >= SMALLEST_RADIUS) glyphs.branch(sitting.isOpen(id), mark, radius);
  } else {
    const { outcome } = index.trace.node(id);
    const isLeaf = mark.bottom === y;
    if (radius < SMALLEST_RADIUS && !isLeaf) return;
    const least = outcome === OUTCOME.solution ? SMALLEST_SOLUTION : SMALLEST_RADIUS;
    glyphs.node(outcome, mark, Math.max(least, radius), nodeColour(sitting, id));
  }
}

/** The picked node and its path show even where they lie within a fold too narrow to open. */
function drawPath(
  figure: Figure,
  glyphs: Glyphs,
  sitting: Sitting,
  scene: Scene,
  path: readonly Place[],
): void {
  const { index, palette } = sitting;
  const ink = { stroke: palette.picked, strokeWidth: 2 };
  const points = path.map(({ x, depth }) => toScreen(scene, { x, y: depth }));
  const end = points[points.length - 1];
  let from = points[0];
  for (const to of points) {
    if (to !== end && Math.hypot(to.x - from.x, to.y - from.y) < 2) continue;
    const isInSight = to.y >= 0 && from.y <= scene.pane.height;
    if (isInSight) figure.add(LAYER.path, ink, edge(from, to, scene.pane.width));
    from = to;
  }
  const { id, breadth } = path[path.length - 1];
  const radius = Math.max(SMALLEST_SOLUTION, radiusOf(scene, breadth * scene.scale.x));
  if (!index.isFolded(id)) {
    glyphs.node(index.trace.node(id).outcome, end, radius, nodeColour(sitting, id));
  }
  figure.add(LAYER.rings, { ...ink, strokeWidth: 1.5 }, circle(end, radius + 4));
}
