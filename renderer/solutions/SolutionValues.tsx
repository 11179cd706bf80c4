import { useMemo, useState, type ReactElement } from 'react';
import { Checkbox } from '../controls/Checkbox';
import { EmptyState } from '../controls/EmptyState';
import { TextField } from '../controls/TextField';
import { VirtualRows } from '../controls/VirtualRows';
import { formatCount } from '../run/figures';
import type { RunResults } from '../run/run-state';
import { PanelBar } from '../run/RunPanel';
import { useVariableSelection } from '../selection/use-variable-selection';
import { ExportButtons } from './ExportButtons';
import { HeaderRow, ROW_HEIGHT } from './HeaderRow';
import styles from './Solutions.module.css';
import { filterVariables, valueRow, type Comparison, type ValueFilter } from './value-rows';

interface SolutionValuesProps {
  readonly results: RunResults;
  readonly chosen: number;
}

export function SolutionValues({ results, chosen }: SolutionValuesProps): ReactElement {
  const [filter, setFilter] = useState<ValueFilter>({ name: '', changesOnly: false });
  const comparison = useMemo((): Comparison | null => {
    const { model, solutions } = results;
    const values = solutions.values(chosen);
    return values && { variables: model.variables, values, previous: solutions.values(chosen - 1) };
  }, [results, chosen]);
  return (
    <div className={styles.values}>
      <PanelBar>
        <h3 className={styles.title}>Solution {formatCount(chosen + 1)}</h3>
        <TextField
          aria-label="Filter variables"
          placeholder="Filter variables"
          className={styles.filter}
          value={filter.name}
          onChange={(event) => setFilter({ ...filter, name: event.target.value })}
        />
        <Checkbox
          label="Changes only"
          checked={filter.changesOnly}
          onChange={(changesOnly) => setFilter({ ...filter, changesOnly })}
        />
        <ExportButtons />
      </PanelBar>
      {comparison ? (
        <ValueTable comparison={comparison} filter={filter} />
      ) : (
        <EmptyState title="These values were let go to save memory">
          Solutions from number {formatCount(results.solutions.firstKept + 1)} on have theirs.
        </EmptyState>
      )}
    </div>
  );
}

interface ValueTableProps {
  readonly comparison: Comparison;
  readonly filter: ValueFilter;
}

function ValueTable({ comparison, filter }: ValueTableProps): ReactElement {
  const listed = useMemo(() => filterVariables(comparison, filter), [comparison, filter]);
  const { selected, select } = useVariableSelection();
  if (listed.length === 0) {
    return (
      <EmptyState title="No variable to show">
        {filter.changesOnly && !comparison.previous
          ? 'There is no solution before this one to compare it with.'
          : 'Clear the filters to see them all.'}
      </EmptyState>
    );
  }

  function renderRow(index: number): ReactElement {
    const { variable, value, was } = valueRow(comparison, listed[index]);
    return (
      <div
        key={listed[index]}
        role="row"
        aria-rowindex={index + 2}
        className={styles.row}
        data-changed={was !== null}
        aria-selected={listed[index] === selected}
        onClick={() => select(listed[index])}
      >
        <span role="cell" title={variable}>
          {variable}
        </span>
        <span role="cell" className={styles.strong} title={value}>
          {value}
        </span>
        <span role="cell">{was !== null && `${was} → ${value}`}</span>
      </div>
    );
  }

  return (
    <VirtualRows
      role="table"
      aria-label="Values"
      aria-rowcount={listed.length + 1}
      header={<HeaderRow titles={['Variable', 'Value', 'Change']} />}
      count={listed.length}
      rowHeight={ROW_HEIGHT}
      renderRow={renderRow}
      cursor={{ row: Math.max(listed.indexOf(selected), 0), onMove: (row) => select(listed[row]) }}
    />
  );
}
