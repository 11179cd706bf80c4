import type { ReactElement } from 'react';
import { ActionList } from '../controls/ActionList';
import { selectionAt } from '../selection/selection-slice';
import { useStore } from '../store/store';
import { culpritAt, culpritCount } from './culprit-rows';
import styles from './Explain.module.css';
import type { Glossary, Report } from './inquiry-service';

interface CulpritListProps {
  readonly glossary: Glossary;
  readonly report: Report;
  readonly version: number;
  /** The text has changed, so the rows lead nowhere. */
  readonly stale: boolean;
}

export function CulpritList({ glossary, report, version, stale }: CulpritListProps): ReactElement {
  const selection = useStore((state) => selectionAt(state, version));
  const select = useStore((state) => state.select);
  return (
    <div className={styles.culprits}>
      <ActionList
        role="grid"
        label="Causes"
        count={culpritCount(report)}
        onActivate={(at) => stale || select(culpritAt(report, glossary, at).part, { version })}
        row={(at) => {
          const { part, name, scope, place } = culpritAt(report, glossary, at);
          return {
            title: `${name} ${scope}`,
            'aria-disabled': stale,
            'aria-selected': selection?.kind === part.kind && selection.index === part.index,
            children: (
              <>
                <span role="gridcell" className={styles.name}>
                  {name}
                </span>{' '}
                <span role="gridcell" className={styles.scope}>
                  {scope}
                </span>{' '}
                <span role="gridcell" className={styles.place}>
                  {place}
                </span>
              </>
            ),
          };
        }}
      />
    </div>
  );
}
