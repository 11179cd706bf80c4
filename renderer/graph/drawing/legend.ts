import type { Selection } from '../../selection/selection';
import { LETTER_WIDTH, shifted, type Drawing, type Shape } from './drawing';
import type { Palette } from './palette';

export interface LegendEntry {
  readonly label: string;
  readonly sample: Drawing;
}

const SAMPLE_HEIGHT = 16;
const TEXT_SIZE = 11;
const MARGIN = 12;
const ROW_HEIGHT = 20;

/** The shapes lie along the x axis, from 0 to `width`. */
export function legendEntry(label: string, width: number, shapes: readonly Shape[]): LegendEntry {
  const centred = shifted(shapes, 0, SAMPLE_HEIGHT / 2);
  return { label, sample: { width, height: SAMPLE_HEIGHT, shapes: centred } };
}

export function rampEntry(label: string, colourAt: (share: number) => string): LegendEntry {
  const steps = [0, 1, 2, 3, 4].map((step): Shape => ({
    kind: 'box',
    x: 7 * step,
    y: -5,
    width: 7,
    height: 10,
    fill: colourAt(step / 4),
  }));
  return legendEntry(label, 35, steps);
}

/** Names a selected group of functions, such as an explanation. */
export function groupEntries(selection: Selection | null, palette: Palette): LegendEntry[] {
  if (selection?.kind !== 'group') return [];
  const sample: Shape = {
    kind: 'box',
    x: 0,
    y: -1.5,
    width: 20,
    height: 3,
    fill: palette.selected,
  };
  return [legendEntry(selection.name, 20, [sample])];
}

/** A drawing fit to stand alone: on its background, with its legend and notes in rows beneath. */
export function captioned(
  drawing: Drawing,
  legend: readonly LegendEntry[],
  notes: readonly string[],
  palette: Palette,
): Drawing {
  const entries = [...legend, ...notes.map((note) => legendEntry(note, 0, []))];
  const widthOf = ({ label, sample }: LegendEntry): number =>
    sample.width + 2 * MARGIN + label.length * TEXT_SIZE * LETTER_WIDTH;
  const width = Math.max(drawing.width, ...entries.map(widthOf));
  const caption: Shape[] = [];
  let [x, y] = [MARGIN, drawing.height + MARGIN];
  for (const entry of entries) {
    if (x > MARGIN && x + widthOf(entry) > width) [x, y] = [MARGIN, y + ROW_HEIGHT];
    caption.push(...shifted(entry.sample.shapes, x, y - SAMPLE_HEIGHT / 2), {
      kind: 'text',
      x: x + entry.sample.width + 5,
      y,
      text: entry.label,
      size: TEXT_SIZE,
      anchor: 'start',
      fill: palette.muted,
    });
    x += widthOf(entry);
  }
  const height = y + ROW_HEIGHT;
  const paper: Shape = { kind: 'box', x: 0, y: 0, width, height, fill: palette.background };
  return { width, height, shapes: [paper, ...drawing.shapes, ...caption] };
}
