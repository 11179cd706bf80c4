import { useEffect, useRef, type MouseEvent, type ReactElement } from 'react';
import { themeColor, useTheme } from '../../theme/theme';
import type { Elimination } from '../decomposition-slice';
import styles from './Elimination.module.css';
import { CELL, matrixCells } from './matrix';

interface FillMatrixProps extends Elimination {
  /** In pixels. */
  readonly size: number;
  readonly onPick: (index: number) => void;
}

/** Past this, a cell stands for several variables. */
const MAX_SIDE = 200;

export function FillMatrix({ trace, step, size, onPick }: FillMatrixProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  const pixels = Math.round(size * devicePixelRatio);
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (context) paint(context, { trace, step }, pixels);
  }, [trace, step, pixels, theme]);

  function pick({ nativeEvent }: MouseEvent): void {
    const along = Math.min(nativeEvent.offsetX, nativeEvent.offsetY);
    onPick(Math.floor((along / size) * trace.order.length));
  }

  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label="Adjacency matrix in elimination order"
      className={styles.matrix}
      width={pixels}
      height={pixels}
      style={{ width: size, height: size }}
      onClick={pick}
    />
  );
}

function paint(
  context: CanvasRenderingContext2D,
  { trace, step }: Elimination,
  pixels: number,
): void {
  const side = Math.min(MAX_SIDE, trace.order.length);
  const cells = matrixCells(trace, step, side);
  const pitch = pixels / side;
  const edge = (line: number): number => Math.round(line * pitch);
  const gap = pitch >= 5 ? 1 : 0;
  const current = Math.floor((step.index * side) / trace.order.length);
  const [start, end] = [edge(current), edge(current + 1)];

  context.clearRect(0, 0, pixels, pixels);
  context.fillStyle = themeColor('grid');
  context.fillRect(0, 0, pixels, pixels);
  context.clearRect(start, start, pixels, pixels);
  context.fillStyle = themeColor('text-selection');
  context.fillRect(start, start, pixels, end - start);
  context.fillRect(start, start, end - start, pixels);

  const inks = [
    [CELL.edge, 'series-6'],
    [CELL.fill, 'series-1'],
    [CELL.newFill, 'series-2'],
  ] as const;
  for (const [kind, color] of inks) {
    context.fillStyle = themeColor(color);
    for (let at = cells.indexOf(kind); at >= 0; at = cells.indexOf(kind, at + 1)) {
      const [row, column] = [Math.floor(at / side), at % side];
      const [x, y] = [edge(column), edge(row)];
      if (kind === CELL.edge || pitch < 4) {
        context.fillRect(x, y, edge(column + 1) - x - gap, edge(row + 1) - y - gap);
      } else {
        const radius = pitch * (kind === CELL.newFill ? 0.55 : 0.36);
        context.beginPath();
        context.arc(x + (pitch - gap) / 2, y + (pitch - gap) / 2, radius, 0, 2 * Math.PI);
        context.fill();
      }
    }
  }
}
