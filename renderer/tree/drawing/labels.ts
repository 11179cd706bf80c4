/** The words of a tree: decisions on edges, bounds beside nodes, sizes under folds. */
import { formatCost } from '../../../core/model/units';
import { OUTCOME } from '../../../core/trace/nodes';
import { describeStep } from '../../../core/trace/wording';
import { LETTER_WIDTH, shortened } from '../../graph/drawing/drawing';
import { formatCount } from '../../run/figures';
import type { Mark, Scene } from '../layout/scene';
import type { Text } from './figure';
import { LARGEST_RADIUS } from './glyphs';
import { clipped } from './outlines';
import type { Sitting } from './sitting';

export const TEXT_SIZE = 11;
const SMALL_TEXT_SIZE = 10;
const LONGEST_LABEL = 28;
const LEAST_ROW_FOR_DECISIONS = 20;
const LEAST_ROW_FOR_BOUNDS = 30;
const LEAST_SLOT_FOR_BOUNDS = 30;

type Label = Pick<Text, 'x' | 'y' | 'text' | 'anchor' | 'size' | 'fill'>;

/** A label that would cover an earlier one is left out, so the picked path comes first. */
export function labelsOf(sitting: Sitting, scene: Scene, path: ReadonlySet<number>): Text[] {
  const { scale, marks, pane } = scene;
  if (scale.y < LEAST_ROW_FOR_DECISIONS) return [];
  const visited = marks.filter(({ kind }) => kind !== 'branch');
  const weight = ({ id, left, right }: Mark): number => (path.has(id) ? 1e15 : right - left);
  visited.sort((a, b) => weight(b) - weight(a));
  const labels = visited.flatMap((mark) => decisionLabel(sitting, mark, pane.width) ?? []);
  if (scale.y >= LEAST_ROW_FOR_BOUNDS && scale.x >= LEAST_SLOT_FOR_BOUNDS) {
    labels.push(...visited.flatMap((mark) => figureLabel(sitting, mark) ?? []));
  }
  const halo = { kind: 'text', stroke: sitting.palette.background, strokeWidth: 3 } as const;
  return withoutOverlaps(labels, pane.width).map((label) => ({ ...label, ...halo }));
}

export function widthOfText(text: string, size: number): number {
  return text.length * size * LETTER_WIDTH;
}

function decisionLabel(
  { index, model, palette }: Sitting,
  mark: Mark,
  width: number,
): Label | null {
  const ends = mark.id > 0 && clipped(mark.from, mark, 0, width);
  if (!ends) return null;
  const [from, to] = ends;
  const side = mark.x < mark.from.x ? -1 : 1;
  const isShallow = Math.abs(to.x - from.x) > 5 * (to.y - from.y);
  return {
    x: (from.x + to.x) / 2 + (isShallow ? 0 : 4 * side),
    y: (from.y + to.y) / 2 - (isShallow ? 0 : 3),
    text: shortened(describeStep(index.trace, mark.id, model.variables), LONGEST_LABEL),
    anchor: isShallow ? 'middle' : side < 0 ? 'end' : 'start',
    size: TEXT_SIZE,
    fill: palette.text,
  };
}

function figureLabel({ index, model, palette }: Sitting, mark: Mark): Label | null {
  const { id, x, y, bottom, from } = mark;
  const small = { size: SMALL_TEXT_SIZE, fill: palette.muted, anchor: 'middle' } as const;
  if (mark.kind === 'fold')
    return { ...small, x, y: bottom + 8, text: formatCount(index.size(id)) };
  const outcome = index.outcome(id);
  const bound = index.lowerBound(id);
  if (outcome === OUTCOME.wipedOut || !Number.isFinite(bound)) return null;
  const text = formatCost(bound, model.units);
  const fill = outcome === OUTCOME.solution ? palette.outcomes[outcome] : palette.muted;
  if (bottom === y) return { ...small, x, y: y + LARGEST_RADIUS + 9, text, fill };
  const side = x < from.x ? -1 : 1;
  const anchor = side < 0 ? 'end' : 'start';
  return { ...small, x: x + side * (LARGEST_RADIUS + 4), y: y - 2, text, anchor };
}

function withoutOverlaps(labels: readonly Label[], paneWidth: number): Label[] {
  const taken: { left: number; right: number; y: number }[] = [];
  return labels.flatMap((label) => {
    const width = widthOfText(label.text, label.size) * 0.92;
    const wanted = label.x - width * { start: 0, middle: 0.5, end: 1 }[label.anchor];
    if (label.x < 0 || label.x > paneWidth) return [];
    const left = Math.max(2, Math.min(paneWidth - 2 - width, wanted));
    const right = left + width;
    const isCovered = taken.some(
      (other) =>
        Math.abs(other.y - label.y) < 10 && other.left < right + 2 && left < other.right + 2,
    );
    if (isCovered) return [];
    taken.push({ left, right, y: label.y });
    return { ...label, x: label.x + left - wanted };
  });
}
