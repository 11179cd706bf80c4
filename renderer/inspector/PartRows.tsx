import { useMemo, type ReactElement } from 'react';
import { valueName } from '../../core/model/network';
import { labelOf, noteOf } from '../analysis/names';
import { ActionList } from '../controls/ActionList';
import { Cost } from '../run/Cost';
import { useStore } from '../store/store';
import { CostBar } from './CostRows';
import { Hint } from './Panes';
import type { PartList } from './reports/part-list';
import { spanOf } from './reports/table-summary';
import styles from './Rows.module.css';
import type { Shown } from './use-inspection';
import { costText } from './wording';

interface PartRowsProps {
  readonly label: string;
  readonly list: PartList;
  readonly shown: Shown;
}

/** Links to variables or functions, with their values or costs in the chosen solution. */
export function PartRows({ label, list, shown }: PartRowsProps): ReactElement {
  const { kind, indices, costs } = list;
  const { names, units, solution, version } = shown;
  const select = useStore((state) => state.select);
  const span = useMemo(() => costs && spanOf(costs), [costs]);
  if (indices.length === 0) return <Hint>None.</Hint>;
  const widest = span
    ? Math.max(costText(span.least, units).length, costText(span.greatest, units).length)
    : 0;

  function cells(row: number): ReactElement {
    const part = { kind, index: indices[row] };
    const [name, note] = [labelOf(names, part), noteOf(names, part)];
    return (
      <>
        <span role="gridcell" className={styles.link} title={name}>
          {name}
        </span>{' '}
        <span role="gridcell" className={styles.note} title={note}>
          {note}
        </span>{' '}
        {costs && (
          <>
            <span className={styles.share}>
              <CostBar cost={costs[row]} span={span} units={units} />
            </span>
            <span role="gridcell" className={styles.figure} style={{ minWidth: `${widest + 1}ch` }}>
              <Cost text={costText(costs[row], units)} />
            </span>
          </>
        )}
        {kind === 'variable' && solution && (
          <span role="gridcell" className={styles.label}>
            = {valueName(solution.variables[part.index], solution.values[part.index])}
          </span>
        )}
      </>
    );
  }

  return (
    <ActionList
      role="grid"
      label={label}
      count={indices.length}
      row={(row) => ({ children: cells(row) })}
      onActivate={(row) => select({ kind, index: indices[row] }, { version, origin: 'inspector' })}
    />
  );
}
