import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CostUnits } from '../../core/model/units';
import { VirtualRows } from '../controls/VirtualRows';
import { Cost } from '../run/Cost';
import { costBar } from './cost-bar';
import type { CostSpan } from './reports/table-summary';
import styles from './Rows.module.css';
import { costText } from './wording';

interface CostRowsProps {
  readonly label: string;
  readonly rows: readonly { readonly label: string; readonly cost: number }[];
  /** The solution's row, or -1. */
  readonly chosen: number;
  readonly revealChosen?: boolean;
  readonly span: CostSpan | null;
  readonly units: CostUnits;
}

/** Values or tuples, each with its cost as a bar and a number. */
export function CostRows({
  label,
  rows,
  chosen,
  revealChosen,
  span,
  units,
}: CostRowsProps): ReactElement {
  const widest = Math.max(...rows.map(({ cost }) => costText(cost, units).length));
  const longest = Math.max(...rows.map((row) => row.label.length));
  const columns = `14px minmax(0, ${longest + 1}ch) minmax(20%, 1fr) ${widest + 1}ch`;
  return (
    <VirtualRows
      role="table"
      aria-label={label}
      aria-rowcount={rows.length}
      count={rows.length}
      rowHeight={22}
      reveal={revealChosen && chosen >= 0 ? chosen : undefined}
      renderRow={(index) => (
        <div
          key={index}
          role="row"
          aria-rowindex={index + 1}
          aria-current={index === chosen}
          className={styles.costRow}
          style={{ gridTemplateColumns: columns }}
        >
          <span aria-hidden>{index === chosen && <Check size={12} />}</span>
          <span role="cell" className={styles.label} title={rows[index].label}>
            {rows[index].label}
          </span>
          <CostBar cost={rows[index].cost} span={span} units={units} />
          <span role="cell" className={styles.figure}>
            <Cost text={costText(rows[index].cost, units)} />
          </span>
        </div>
      )}
    />
  );
}

export function CostBar({
  cost,
  span,
  units,
}: Pick<CostRowsProps, 'span' | 'units'> & { readonly cost: number }): ReactElement {
  const { start, length } = costBar(cost, span, units);
  return (
    <span aria-hidden className={styles.track}>
      <span
        data-forbidden={cost === Infinity}
        style={{
          marginLeft: `${100 * start}%`,
          width: `${100 * length}%`,
          minWidth: length > 0 ? 1 : 0,
        }}
      />
    </span>
  );
}
