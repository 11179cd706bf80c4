import type { ReactElement } from 'react';
import { formatCost } from '../../core/model/units';
import { labelOf, noteOf } from '../analysis/names';
import { ActionList } from '../controls/ActionList';
import rows from '../inspector/Rows.module.css';
import { Cost } from '../run/Cost';
import type { Part } from '../selection/selection';
import { useStore } from '../store/store';
import type { ReviewAnswer } from './use-answers';
import styles from './WhatIf.module.css';

const TITLE = 'Functions furthest from their best';

/** Each row leads to its function's source. */
export function DraftCosts({ vocabulary, review }: ReviewAnswer): ReactElement {
  const { names, units, version } = vocabulary;
  const { functions, costs } = review;
  const select = useStore((state) => state.select);
  const partAt = (row: number): Part => ({ kind: 'function', index: functions[row] });

  function cells(row: number): ReactElement {
    return (
      <>
        <span role="gridcell" className={rows.link}>
          {labelOf(names, partAt(row))}
        </span>{' '}
        <span role="gridcell" className={rows.note}>
          {noteOf(names, partAt(row))}
        </span>{' '}
        <span role="gridcell" className={costs[row] === Infinity ? styles.fault : rows.figure}>
          {costs[row] === Infinity ? 'forbidden' : <Cost text={formatCost(costs[row], units)} />}
        </span>
      </>
    );
  }

  return (
    <div className={styles.costs}>
      <h3>{functions.length > 0 ? TITLE : 'Every function is at its best'}</h3>
      <ActionList
        role="grid"
        label={TITLE}
        count={functions.length}
        row={(row) => ({ children: cells(row) })}
        onActivate={(row) => select(partAt(row), { version, origin: 'what-if' })}
      />
    </div>
  );
}
