import { useId, type ReactElement } from 'react';
import { matchesKeys } from '../commands/keys';
import { Checkbox } from '../controls/Checkbox';
import { Cost } from '../run/Cost';
import { countOf } from '../run/figures';
import type { RunResults } from '../run/run-state';
import { PanelBar } from '../run/RunPanel';
import { VirtualRows } from '../controls/VirtualRows';
import { useStore } from '../store/store';
import { copySolution } from './export-solutions';
import { solutionRow } from './solution-rows';
import styles from './Solutions.module.css';
import { HeaderRow, ROW_HEIGHT } from './HeaderRow';

interface SolutionListProps {
  readonly results: RunResults;
  readonly chosen: number;
  readonly following: boolean;
}

export function SolutionList({ results, chosen, following }: SolutionListProps): ReactElement {
  const id = useId();
  const pickSolution = useStore((state) => state.pickSolution);
  const { count } = results.solutions;
  const objective = results.model.units.direction === 'maximise' ? 'Objective' : 'Cost';

  function renderRow(index: number): ReactElement {
    const row = solutionRow(results, index);
    return (
      <div
        key={index}
        id={`${id}-${index}`}
        role="row"
        aria-rowindex={index + 2}
        aria-selected={index === chosen}
        className={styles.row}
        onPointerDown={() => pickSolution(index)}
      >
        <span role="gridcell">{row.number}</span>
        <span role="gridcell" className={styles.strong} title={row.cost}>
          <Cost text={row.cost} />
        </span>
        <span role="gridcell">
          <Cost text={row.improvement} />
        </span>
        <span role="gridcell">{row.time}</span>
        <span role="gridcell">{row.changed}</span>
      </div>
    );
  }

  return (
    <div className={styles.list}>
      <PanelBar>
        <h3 className={styles.title}>{countOf(count, 'solution')}</h3>
        <Checkbox
          label="Follow the newest"
          checked={following}
          onChange={(follow) => pickSolution(follow ? null : chosen)}
        />
      </PanelBar>
      <VirtualRows
        role="grid"
        aria-label="Solutions found"
        aria-rowcount={count + 1}
        aria-activedescendant={`${id}-${chosen}`}
        header={<HeaderRow titles={['No.', objective, 'Improvement', 'Time', 'Changed']} />}
        count={count}
        rowHeight={ROW_HEIGHT}
        renderRow={renderRow}
        followEnd={following}
        cursor={{ row: chosen, onMove: pickSolution }}
        onKeyDown={(event) => {
          if (matchesKeys('CmdOrCtrl+C', event)) void copySolution(useStore.getState(), 'indices');
        }}
      />
    </div>
  );
}
