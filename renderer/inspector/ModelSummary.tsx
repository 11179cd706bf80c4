import type { ReactElement } from 'react';
import { formatCost, type CostUnits } from '../../core/model/units';
import { Cost } from '../run/Cost';
import { formatCount } from '../run/figures';
import styles from './Inspector.module.css';
import type { ModelReport } from './reports/model-report';
import { costText, magnitudeText } from './wording';

export function ModelSummary({
  report,
  units,
}: {
  readonly report: ModelReport;
  readonly units: CostUnits;
}): ReactElement {
  const { groups, bound, breakdown } = report;
  const [goal, side] =
    units.direction === 'maximise' ? ['Maximise', 'above'] : ['Minimise', 'below'];
  return (
    <div className={styles.summary}>
      <table aria-label="Functions by arity">
        <thead>
          <tr>
            <th>Functions</th>
            <th>All</th>
            <th>Hard</th>
            {breakdown && <th>Total</th>}
          </tr>
        </thead>
        <tbody>
          {groups.map(({ label, count, hard, cost }) => (
            <tr key={label}>
              <td>{label}</td>
              <td>{formatCount(count)}</td>
              <td>{formatCount(hard)}</td>
              {cost !== null && (
                <td>
                  <Cost text={costText(cost, units)} />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <dl>
        <dt>{goal}</dt>
        <dd>
          {bound === Infinity ? (
            'without a bound'
          ) : (
            <>
              {side} <Cost text={formatCost(bound, units)} />
            </>
          )}
        </dd>
        <dt>Largest domain</dt>
        <dd>{formatCount(report.largestDomain)}</dd>
        <dt>Assignments</dt>
        <dd>{magnitudeText(report.searchSpace)}</dd>
      </dl>
    </div>
  );
}
