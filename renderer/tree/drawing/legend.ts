import { OUTCOME } from '../../../core/trace/nodes';
import { OUTCOME_NAMES } from '../../../core/trace/wording';
import type { Point } from '../../decomposition/tree/camera';
import { formatCount } from '../../run/figures';
import { LAYER, type Figure } from './figure';
import { Glyphs } from './glyphs';
import { box } from './outlines';
import type { Sitting } from './sitting';

export interface LegendEntry {
  readonly label: string;
  /** How many nodes are of this kind, the root included. */
  readonly count?: string;
  readonly width: number;
  readonly draw: (figure: Figure, centre: Point) => void;
}

export const SAMPLE_SIZE = 14;
const RADIUS = 4.5;
const SWATCH_WIDTH = 5;

export function legendOf({ index, isOpen, palette, scheme }: Sitting): LegendEntry[] {
  const entry = (label: string, draw: (glyphs: Glyphs, at: Point) => void): LegendEntry => ({
    label,
    width: SAMPLE_SIZE,
    draw: (figure, centre) => draw(new Glyphs(figure, palette), centre),
  });
  const plain = scheme.colourOf ? palette.muted : undefined;
  const fold = (label: string, holdsOpen: boolean): LegendEntry =>
    entry(label, (glyphs, { x, y }) => {
      const colour = plain ?? palette.outcomes[holdsOpen ? OUTCOME.choice : OUTCOME.pruned];
      glyphs.fold(holdsOpen, { x, y: y - 5 }, 5.5, y + 5, colour);
    });

  const entries: LegendEntry[] = Object.values(OUTCOME)
    .filter((outcome) => outcome !== OUTCOME.split || index.outcomeCounts[outcome] > 0)
    .map((outcome) => ({
      ...entry(OUTCOME_NAMES[outcome], (glyphs, at) => glyphs.node(outcome, at, RADIUS, plain)),
      count: formatCount(index.outcomeCounts[outcome]),
    }));
  entries.push(
    entry('cut unvisited', (glyphs, at) => glyphs.branch(false, at, RADIUS + 1)),
    fold('folded', false),
  );
  // The best unfinished choice of all may lie in a Russian doll that is done.
  const lastBranch = Math.max(0, index.lastChild(0));
  if (isOpen(index.bestUnfinished(0)) || isOpen(index.bestUnfinished(lastBranch))) {
    entries.push(
      entry('open', (glyphs, at) => glyphs.branch(true, at, RADIUS)),
      fold('partly open', true),
    );
  }
  if (scheme.key) {
    const { label, colours } = scheme.key;
    const width = colours.length * SWATCH_WIDTH;
    const draw = (figure: Figure, { x, y }: Point): void =>
      colours.forEach((fill, at) => {
        const swatch = box(x - width / 2 + at * SWATCH_WIDTH, y - 5, SWATCH_WIDTH, 10);
        figure.add(LAYER.nodes, { fill }, swatch);
      });
    entries.push({ label, width, draw });
  }
  return entries;
}
