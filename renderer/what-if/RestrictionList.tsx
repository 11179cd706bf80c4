import { TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/IconButton';
import { VirtualRows } from '../controls/VirtualRows';
import { resolve, type NamedRestriction } from './restrictions';
import type { Vocabulary } from './vocabulary';
import styles from './WhatIf.module.css';
import { describeRestriction } from './wording';

const ROW_HEIGHT = 26;
const MAX_ROWS_IN_VIEW = 6;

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

  if (restrictions.length === 0) {
    return <p className={styles.hint}>Name a value, or click one in the grid.</p>;
  }
  const height = ROW_HEIGHT * Math.min(restrictions.length, MAX_ROWS_IN_VIEW);
  return (
    <div className={styles.list} style={{ height, minHeight: Math.min(height, 2 * ROW_HEIGHT) }}>
      <VirtualRows
        role="list"
        aria-label="Restrictions"
        count={restrictions.length}
        rowHeight={ROW_HEIGHT}
        reveal={restrictions.length - 1}
        renderRow={renderRow}
      />
    </div>
  );
}
