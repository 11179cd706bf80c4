import { useId, useState, type HTMLAttributes, type KeyboardEvent, type ReactElement } from 'react';
import styles from './ActionList.module.css';
import { VirtualRows } from './VirtualRows';

const ROW_HEIGHT = 24;

interface ActionListProps {
  readonly role: 'grid' | 'tree';
  readonly label: string;
  readonly count: number;
  /** A row's attributes and children. */
  readonly row: (index: number) => HTMLAttributes<HTMLDivElement>;
  /** On a click, Enter or Space. */
  readonly onActivate: (index: number) => void;
  /** For keys that the list does not know. It may return the index to move to. */
  readonly onKey?: (key: string, index: number) => number | undefined;
  /** A row to move to and bring into view, whenever this changes. */
  readonly reveal?: number;
}

/** Virtual rows that each do something when chosen. The arrow keys move through them. */
export function ActionList({
  role,
  label,
  count,
  row,
  onActivate,
  onKey,
  reveal,
}: ActionListProps): ReactElement {
  const id = useId();
  const [chosen, choose] = useState(reveal ?? 0);
  const [revealed, setRevealed] = useState(reveal);
  if (reveal !== revealed) {
    setRevealed(reveal);
    if (reveal !== undefined) choose(reveal);
  }
  const current = Math.min(chosen, count - 1);

  function onKeyDown(event: KeyboardEvent): void {
    if (current < 0) return;
    const activates = event.key === 'Enter' || event.key === ' ';
    if (activates) onActivate(current);
    const next = activates ? current : onKey?.(event.key, current);
    if (next === undefined) return;
    event.preventDefault();
    choose(next);
  }

  return (
    <VirtualRows
      role={role}
      aria-label={label}
      aria-activedescendant={current < 0 ? undefined : `${id}-${current}`}
      className={styles.list}
      count={count}
      rowHeight={ROW_HEIGHT}
      cursor={current < 0 ? undefined : { row: current, onMove: choose }}
      onKeyDown={onKeyDown}
      renderRow={(index) => (
        <div
          key={index}
          id={`${id}-${index}`}
          role={role === 'grid' ? 'row' : 'treeitem'}
          className={styles.row}
          data-current={index === current}
          onClick={() => {
            choose(index);
            onActivate(index);
          }}
          {...row(index)}
        />
      )}
    />
  );
}
