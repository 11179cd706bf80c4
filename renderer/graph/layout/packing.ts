import { boxAround, type Disc } from './geometry';

const GAP = 4;

/** Moves the parts of a drawing into rows, the tallest first, to fill a page of this width to height. */
export function packInRows(parts: readonly (readonly Disc[])[], aspect: number): void {
  const boxes = parts
    .map((discs) => ({ discs, ...boxAround(discs) }))
    .sort((a, b) => b.height - a.height);
  const area = boxes.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const pageWidth = Math.max(Math.sqrt(area * aspect), ...boxes.map(({ width }) => width));
  let [x, y, rowHeight] = [0, 0, 0];
  for (const { discs, left, top, width, height } of boxes) {
    if (x + width > pageWidth) [x, y, rowHeight] = [0, y + rowHeight + GAP, 0];
    for (const disc of discs) {
      disc.x += x - left;
      disc.y += y - top;
    }
    x += width + GAP;
    rowHeight = Math.max(rowHeight, height);
  }
}
