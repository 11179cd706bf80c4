import { useVirtualizer } from '@tanstack/react-virtual';
import {
  useId,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { indexAfterKey } from './list-keys';
import styles from './VirtualList.module.css';

const ROW_HEIGHT = 24;

interface VirtualListProps<Item> {
  readonly role: 'grid' | 'tree';
  readonly label: string;
  readonly items: readonly Item[];
  /** A row's attributes and children. */
  readonly row: (item: Item) => HTMLAttributes<HTMLDivElement>;
  /** On a click, Enter or Space. */
  readonly onActivate: (item: Item) => void;
  /** For keys that the list does not know. It may return the index to move to. */
  readonly onKey?: (key: string, index: number) => number | undefined;
}

/** Rows of one height, of which only those in sight are drawn. The arrow keys move through them. */
export function VirtualList<Item>({
  role,
  label,
  items,
  row,
  onActivate,
  onKey,
}: VirtualListProps<Item>): ReactElement {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [chosen, choose] = useState(0);
  const current = Math.min(chosen, items.length - 1);
  // eslint-disable-next-line react-hooks/incompatible-library -- We do not use the React Compiler.
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  });

  function onKeyDown(event: KeyboardEvent): void {
    if (current < 0) return;
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      onActivate(items[current]);
      return;
    }
    const next =
      indexAfterKey(event.key, current, items.length, 'vertical') ?? onKey?.(event.key, current);
    if (next === undefined) return;
    event.preventDefault();
    choose(next);
    virtualizer.scrollToIndex(next);
  }

  return (
    <div
      ref={scroller}
      role={role}
      aria-label={label}
      aria-activedescendant={current < 0 ? undefined : `${id}-${current}`}
      tabIndex={0}
      className={styles.list}
      onKeyDown={onKeyDown}
    >
      <div
        role="presentation"
        className={styles.rows}
        style={{ height: virtualizer.getTotalSize() }}
      >
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const { style, ...attributes } = row(items[index]);
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              role={role === 'grid' ? 'row' : 'treeitem'}
              className={styles.row}
              data-current={index === current}
              style={{ ...style, top: start, height: ROW_HEIGHT }}
              onClick={() => {
                choose(index);
                onActivate(items[index]);
              }}
              {...attributes}
            />
          );
        })}
      </div>
    </div>
  );
}
