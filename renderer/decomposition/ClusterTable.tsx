import { useId, type ReactElement } from 'react';
import { VirtualRows } from '../controls/VirtualRows';
import { formatCount } from '../run/figures';
import { selectionAt } from '../selection/selection-slice';
import { useStore } from '../store/store';
import { boundsText, compactCount } from './activity';
import { selectCluster } from './cluster-actions';
import { NO_PARENT, properVariablesOf, separatorOf, sizeOf } from './cluster-tree';
import { nameList } from './name-lines';
import type { ShownDecomposition } from './shown-decomposition';
import styles from './Table.module.css';
import { useActivity } from './use-activity';

const ROW_HEIGHT = 22;
const NAME_TITLES = ['Proper variables', 'Separator'];
const TITLES = ['Cluster', 'Parent', 'Size', ...NAME_TITLES];
const SEARCH_TITLES = [...TITLES, 'Bounds', 'Recorded', 'Reused'];

/** Every cluster, each followed by its descendants. */
export function ClusterTable({ shown }: { readonly shown: ShownDecomposition }): ReactElement {
  const { tree, variableNames, units } = shown;
  const tableId = useId();
  const activity = useActivity(shown);
  const selection = useStore((state) => selectionAt(state, shown.version));
  const selectedRow = selection?.kind === 'cluster' ? tree.preorder.indexOf(selection.index) : -1;
  const selectRow = (row: number): void => selectCluster(useStore.getState(), tree.preorder[row]);

  function renderRow(row: number): ReactElement {
    const id = tree.preorder[row];
    return (
      <div
        key={row}
        id={`${tableId}-${row}`}
        role="row"
        aria-rowindex={row + 2}
        aria-selected={row === selectedRow}
        aria-current={id === activity?.active}
        className={styles.row}
        onPointerDown={() => selectRow(row)}
      >
        <span role="gridcell">{id}</span>
        <span role="gridcell" className={styles.faint}>
          {tree.parents[id] === NO_PARENT ? 'root' : tree.parents[id]}
        </span>
        <span role="gridcell">{sizeOf(tree, id)}</span>
        {[properVariablesOf(tree, id), separatorOf(tree, id)].map((variables, column) => {
          const names = nameList(variables, variableNames);
          return (
            <span key={column} role="gridcell" className={styles.text} title={names}>
              <span className={styles.faint}>({variables.length})</span> <code>{names}</code>
            </span>
          );
        })}
        {activity && (
          <>
            <span role="gridcell">{boundsText(activity, id, units)}</span>
            {[activity.recorded[id], activity.reused[id]].map((count, column) => (
              <span key={column} role="gridcell" title={formatCount(count)}>
                {count < 1e6 ? formatCount(count) : compactCount(count)}
              </span>
            ))}
          </>
        )}
      </div>
    );
  }

  return (
    <VirtualRows
      role="grid"
      aria-label="Clusters"
      aria-rowcount={tree.preorder.length + 1}
      aria-activedescendant={selectedRow < 0 ? undefined : `${tableId}-${selectedRow}`}
      className={activity ? styles.searched : styles.clusters}
      header={
        <div role="row" aria-rowindex={1} className={styles.header}>
          {(activity ? SEARCH_TITLES : TITLES).map((title) => (
            <span
              key={title}
              role="columnheader"
              className={NAME_TITLES.includes(title) ? styles.text : undefined}
            >
              {title}
            </span>
          ))}
        </div>
      }
      count={tree.preorder.length}
      rowHeight={ROW_HEIGHT}
      renderRow={renderRow}
      cursor={{ row: Math.max(0, selectedRow), onMove: selectRow }}
    />
  );
}
