import type { ReactElement } from 'react';
import {
  cellFacts,
  columnCount,
  describeCell,
  domainText,
  STATUS_WORDS,
  type Cell,
  type ColumnWindow,
  type GridModel,
  type ValueStatus,
} from './value-cells';
import styles from './ValueGrid.module.css';

interface ValueRowProps {
  readonly gridId: string;
  readonly grid: GridModel;
  readonly row: number;
  readonly variable: number;
  readonly columns: ColumnWindow;
  readonly selected: boolean;
  /** The column of the keyboard's cursor, if it is in this row. */
  readonly cursor: number | undefined;
  readonly onHover: (cell: Cell | null) => void;
  readonly onSelect: ((variable: number) => void) | undefined;
  readonly onActivate: (cell: Cell) => void;
}

export const HEAD_WIDTH = 108;

const GLYPH_WIDTH = 10;
const CHARACTER_WIDTH = 6.5;
const GLYPHS: Record<ValueStatus, string> = { assigned: '●', open: '', removed: '×', gone: '·' };

export function ValueRow(props: ValueRowProps): ReactElement {
  const { gridId, grid, row, variable, columns, selected, cursor } = props;
  const { cellWidth, first } = columns;
  const end = Math.min(columns.end, columnCount(grid.state, variable));
  const { name } = grid.variables[variable];
  const domain = domainText(grid, variable);
  const fits = (text: string): boolean =>
    cellWidth > 20 && text.length * CHARACTER_WIDTH < cellWidth - 2;

  function drawCell(column: number): ReactElement {
    const cell = { variable, column };
    const { name: value, status, cost, level } = cellFacts(grid, cell);
    const text = [`${value} ${cost}`.trim(), cost || value].find(fits);
    return (
      <span
        key={column}
        id={`${gridId}-${variable}-${column}`}
        role="gridcell"
        aria-colindex={column + 2}
        aria-label={describeCell(grid, cell)}
        className={styles.cell}
        data-status={status}
        data-named={text !== undefined}
        data-cursor={column === cursor}
        style={{
          left: HEAD_WIDTH + column * cellWidth,
          width: cellWidth - 1,
          backgroundSize: `100% ${level > 0 ? 12 + 88 * level : 0}%`,
        }}
        onPointerMove={() => props.onHover(cell)}
        onClick={() => props.onActivate(cell)}
      >
        {text ?? (cellWidth < GLYPH_WIDTH && status !== 'gone' ? '' : GLYPHS[status])}
      </span>
    );
  }

  return (
    <div
      role="row"
      aria-rowindex={row + 1}
      aria-selected={selected}
      className={styles.row}
      style={{ width: HEAD_WIDTH + grid.domains.columns * cellWidth }}
    >
      <span
        role="rowheader"
        className={styles.head}
        style={{ width: HEAD_WIDTH }}
        title={`${name} ${domain}`}
        onPointerEnter={() => props.onHover(null)}
        onClick={() => props.onSelect?.(variable)}
      >
        <span>{name}</span> <span>{domain}</span>
      </span>
      {Array.from({ length: Math.max(end - first, 0) }, (_, at) => drawCell(first + at))}
    </div>
  );
}

const KEY: readonly (readonly [ValueStatus, string])[] = [
  ['assigned', 'fixed'],
  ['open', 'cost'],
  ['removed', 'removed'],
  ['gone', 'gone'],
];

export function GridKey(): ReactElement {
  return (
    <>
      {KEY.map(([status, word]) => (
        <span key={status} className={styles.key} title={STATUS_WORDS[status]}>
          <span className={styles.cell} data-status={status} aria-hidden>
            {GLYPHS[status]}
          </span>
          {word}
        </span>
      ))}
    </>
  );
}
