import { TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/IconButton';
import { VirtualRows } from '../controls/VirtualRows';
import { resolve, type NamedRestriction } from './restrictions';
import type { Vocabulary } from './vocabulary';
import styles from './WhatIf.module.css';
import { describeRestriction } from './wording';

const ROW_HEIGHT = 26;
const ROWS_IN_VIEW = 4;

interface RestrictionListProps {
  readonly vocabulary: Vocabulary;
  readonly restrictions: readonly NamedRestriction[];
  readonly onRemove: (restriction: NamedRestriction) => void;
}

export function RestrictionList(props: RestrictionListProps): ReactElement {
  const { vocabulary, restrictions, onRemove } = props;

  function renderRow(index: number): ReactElement {
    const restriction = restrictions[index];
    const text = describeRestriction(restriction);
    const resolved = resolve(vocabulary.variables, restriction);
    const fault = 'fault' in resolved ? resolved.fault : undefined;
    return (
      <div key={text} role="listitem" className={styles.row} title={fault ?? text}>
        {fault && (
          <TriangleAlert size={14} className={styles.fault} role="img" aria-label={fault} />
        )}
        <span className={styles.name}>{fault ? <s>{text}</s> : text}</span>
        <IconButton icon={X} label={`Remove ${text}`} onClick={() => onRemove(restriction)} />
      </div>
    );
  }

  // The height is fixed, so that the grid stays under the pointer from one click to the next.
  return (
    <div className={styles.list} style={{ height: ROW_HEIGHT * ROWS_IN_VIEW }}>
      {restrictions.length === 0 ? (
        <p className={styles.waiting}>
          No restrictions. Name a variable and a value, or click a value in the grid.
        </p>
      ) : (
        <VirtualRows
          role="list"
          aria-label="Restrictions"
          count={restrictions.length}
          rowHeight={ROW_HEIGHT}
          reveal={restrictions.length - 1}
          renderRow={renderRow}
        />
      )}
    </div>
  );
}
