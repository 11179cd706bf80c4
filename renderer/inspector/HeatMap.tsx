import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { formatCost, type CostUnits } from '../../core/model/units';
import { indexAfterKey } from '../controls/list-keys';
import { themeColor, useTheme } from '../theme/theme';
import { heatPixels, heatScale, type HeatScale } from './heat-scale';
import styles from './HeatMap.module.css';
import type { Axis, TableSlice } from './reports/table-slice';
import type { CostSpan } from './reports/table-summary';
import { costText } from './wording';

interface Cell {
  readonly row: number;
  readonly column: number;
}

interface HeatMapProps {
  readonly slice: TableSlice;
  /** Of the whole table. */
  readonly span: CostSpan | null;
  readonly units: CostUnits;
  /** The solution's cell. */
  readonly chosen: Cell | null;
}

/** Up to this many rows or columns each have their name. */
const MAX_NAMED = 6;

export function HeatMap({ slice, span, units, chosen }: HeatMapProps): ReactElement {
  const { rows, columns, costs } = slice;
  const [height, width] = [rows.values.length, columns.values.length];
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  const scale = useMemo(() => heatScale(span ?? { least: 0, greatest: 0 }, costs), [span, costs]);
  const [lastPointed, point] = useState<Cell | null>(null);
  const pointed =
    lastPointed && lastPointed.row < height && lastPointed.column < width ? lastPointed : null;

  useEffect(() => {
    const image = new ImageData(width, height);
    image.data.set(heatPixels(costs, scale, themeColor('heat-best'), themeColor('heat-worst')));
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [costs, scale, width, height, theme]);

  function onPointerMove({ currentTarget, clientX, clientY }: PointerEvent): void {
    const box = currentTarget.getBoundingClientRect();
    const step = (share: number, count: number): number =>
      Math.min(Math.max(Math.floor(share * count), 0), count - 1);
    point({
      row: step((clientY - box.top) / box.height, height),
      column: step((clientX - box.left) / box.width, width),
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const from = pointed ?? chosen ?? { row: 0, column: 0 };
    const row = indexAfterKey(event.key, from.row, height, 'vertical');
    const column = indexAfterKey(event.key, from.column, width, 'horizontal');
    if (row === undefined && column === undefined) return;
    event.preventDefault();
    point({ row: row ?? from.row, column: column ?? from.column });
  }

  const place = ({ row, column }: Cell): CSSProperties => ({
    top: `${(100 * row) / height}%`,
    left: `${(100 * column) / width}%`,
    width: `${100 / width}%`,
    height: `${100 / height}%`,
  });
  const read = pointed ?? chosen;
  return (
    <div className={styles.heatMap}>
      <AxisLabels axis={columns} className={styles.columns} />
      <AxisLabels axis={rows} className={styles.rows} />
      <div
        role="img"
        aria-label={`Heat map of ${rows.name} by ${columns.name}`}
        tabIndex={0}
        className={styles.cells}
        onPointerMove={onPointerMove}
        onPointerLeave={() => point(null)}
        onBlur={() => point(null)}
        onKeyDown={onKeyDown}
      >
        <canvas ref={canvas} width={width} height={height} />
        <CellFigures slice={slice} scale={scale} units={units} />
        {chosen && <span className={styles.chosen} style={place(chosen)} />}
        {pointed && <span className={styles.pointed} style={place(pointed)} />}
      </div>
      <Legend span={span} scale={scale} units={units} forbids={costs.includes(Infinity)} />
      <p role="status" aria-label="Tuple" className={styles.readOut}>
        {read ? (
          <>
            <span>
              {rows.name} = {rows.values[read.row]}, {columns.name} = {columns.values[read.column]}:
            </span>{' '}
            <b>{costText(costs[read.row * width + read.column], units)}</b>
          </>
        ) : (
          <span>
            {rows.name} down, {columns.name} across
          </span>
        )}
      </p>
    </div>
  );
}

function AxisLabels({
  axis: { name, values },
  className,
}: {
  readonly axis: Axis;
  readonly className: string;
}): ReactElement {
  const named = values.length <= MAX_NAMED;
  return (
    <div aria-hidden className={className} data-named={named} title={name}>
      {(named ? values : [values[0], values[values.length - 1]]).map((value) => (
        <span key={value}>
          <span>{value}</span>
        </span>
      ))}
    </div>
  );
}

/** How many characters fit across the map at its narrowest. */
const CHARACTERS_ACROSS = 26;

/** The costs in their cells, if they fit. */
function CellFigures({
  slice,
  scale,
  units,
}: Pick<HeatMapProps, 'slice' | 'units'> & { readonly scale: HeatScale }): ReactElement | null {
  const width = slice.columns.values.length;
  if (Math.max(width, slice.rows.values.length) > MAX_NAMED) return null;
  const texts = Array.from(slice.costs, (cost) =>
    cost === Infinity ? '' : formatCost(cost, units),
  );
  if (texts.some((text) => text.length * width > CHARACTERS_ACROSS)) return null;
  return (
    <div className={styles.figures} style={{ gridTemplateColumns: `repeat(${width}, 1fr)` }}>
      {texts.map((text, cell) => (
        <span key={cell} data-strong={scale.level(slice.costs[cell]) > 0.6}>
          {text}
        </span>
      ))}
    </div>
  );
}

interface LegendProps extends Pick<HeatMapProps, 'span' | 'units'> {
  readonly scale: HeatScale;
  readonly forbids: boolean;
}

function Legend({ span, scale, units, forbids }: LegendProps): ReactElement {
  const varies = span !== null && span.least < span.greatest;
  return (
    <div role="group" aria-label="Legend" className={styles.legend}>
      {span && (
        <span>
          {varies && formatCost(span.least, units)}
          <i className={varies ? styles.ramp : styles.flat} />
          {formatCost(span.greatest, units)}
          {scale.logarithmic && ' (log)'}
        </span>
      )}
      {forbids && (
        <span>
          <i className={styles.forbidden} />
          forbidden
        </span>
      )}
    </div>
  );
}
