import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Variable } from '../../core/model/network';
import type { CostUnits } from '../../core/model/units';
import type { NodeState } from '../../core/tasks/replay';
import { Checkbox } from '../controls/Checkbox';
import { VirtualRows } from '../controls/VirtualRows';
import { useSize } from '../controls/use-size';
import {
  cellFacts,
  columnCount,
  columnWindow,
  domainsOf,
  describeCell,
  gridRows,
  type Cell,
} from './value-cells';
import styles from './ValueGrid.module.css';
import { GridKey, HEAD_WIDTH, ValueRow } from './ValueRow';

interface ValueGridProps {
  readonly state: NodeState;
  readonly variables: readonly Variable[];
  readonly units: CostUnits;
  readonly label?: string;
  /** The variable whose row is marked, and brought into view. */
  readonly selected?: number;
  /** A click on a variable's name. */
  readonly onSelect?: (variable: number) => void;
  /** A click or Enter on a value. Without it, these select the variable. */
  readonly onActivate?: (variable: number, value: number) => void;
}

const ROW_HEIGHT = 18;
const SCROLLBAR_WIDTH = 14;
const COLUMN_STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** Variables by values. It draws only the cells in sight, and fills the height that it is given. */
export function ValueGrid(props: ValueGridProps): ReactElement {
  const { state, variables, units, selected = -1, onSelect, onActivate } = props;
  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  const room = Math.max((useSize(frame)?.width ?? 0) - HEAD_WIDTH - SCROLLBAR_WIDTH, 0);
  const [changedOnly, setChangedOnly] = useState(false);
  const [scrollLeft, setScrollLeft] = useState(0);
  const [hovered, setHovered] = useState<Cell | null>(null);
  const [focused, setFocused] = useState(false);
  const [wanted, setWanted] = useState({ variable: selected, column: 0, selected });
  if (wanted.selected !== selected) {
    setWanted({ ...wanted, variable: selected < 0 ? wanted.variable : selected, selected });
  }

  const domains = useMemo(() => domainsOf(state), [state]);
  const rows = useMemo(() => gridRows(domains, changedOnly), [domains, changedOnly]);
  const grid = { state, domains, variables, units };
  const columns = columnWindow(domains.columns, room, scrollLeft);
  const row = Math.max(rows.indexOf(wanted.variable), 0);
  const lastColumn = rows.length > 0 ? columnCount(state, rows[row]) - 1 : -1;
  const cursor =
    lastColumn < 0 ? null : { variable: rows[row], column: Math.min(wanted.column, lastColumn) };
  const isHovering = hovered && hovered.column < columnCount(state, hovered.variable);
  const read = isHovering ? hovered : focused && cursor;

  function activate(cell: Cell): void {
    setWanted({ ...cell, selected });
    if (onActivate) onActivate(cell.variable, cellFacts(grid, cell).value);
    else onSelect?.(cell.variable);
  }

  function onKeyDown(event: KeyboardEvent<HTMLDivElement>): void {
    const step = COLUMN_STEPS[event.key];
    setHovered(null);
    if (!cursor || (step === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step === undefined) return activate(cursor);
    const column = Math.min(Math.max(cursor.column + step, 0), lastColumn);
    const left = column * columns.cellWidth;
    const least = left + columns.cellWidth - room;
    event.currentTarget.scrollLeft = Math.min(Math.max(scrollLeft, least), left);
    setWanted({ ...cursor, column, selected });
  }

  return (
    <div ref={frame} className={styles.frame}>
      <VirtualRows
        role="grid"
        aria-label={props.label ?? 'Variables and their values'}
        aria-rowcount={rows.length}
        aria-colcount={domains.columns + 1}
        aria-activedescendant={cursor ? `${id}-${cursor.variable}-${cursor.column}` : undefined}
        className={styles.grid}
        count={rows.length}
        rowHeight={ROW_HEIGHT}
        overscan={2}
        cursor={{ row, onMove: (next) => setWanted({ ...wanted, variable: rows[next] }) }}
        onKeyDown={onKeyDown}
        onScrollCapture={(event) => setScrollLeft(event.currentTarget.scrollLeft)}
        onPointerLeave={() => setHovered(null)}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        renderRow={(at) => (
          <ValueRow
            key={rows[at]}
            gridId={id}
            grid={grid}
            row={at}
            variable={rows[at]}
            columns={columns}
            selected={rows[at] === selected}
            cursor={at === row ? cursor?.column : undefined}
            onHover={setHovered}
            onSelect={onSelect}
            onActivate={activate}
          />
        )}
      />
      {rows.length === 0 && changedOnly && <p className={styles.none}>No value was removed.</p>}
      <div className={styles.bar}>
        <p className={styles.readOut}>{read ? describeCell(grid, read) : <GridKey />}</p>
        <Checkbox
          label="Changed only"
          title="Only the variables that lost a value in this step"
          checked={changedOnly}
          onChange={setChangedOnly}
        />
      </div>
    </div>
  );
}
