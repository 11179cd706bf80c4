import clsx from 'clsx';
import {
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import {
  contentHeight,
  maxScrollTop,
  rowAfterKey,
  rowWindow,
  scrollTopToReveal,
} from './row-window';
import styles from './VirtualRows.module.css';

interface VirtualRowsProps extends Omit<ComponentProps<'div'>, 'children'> {
  readonly count: number;
  /** Rows are given this height. Each needs a key. */
  readonly rowHeight: number;
  readonly renderRow: (index: number) => ReactElement;
  /** A row that stays at the top. */
  readonly header?: ReactNode;
  /** How many rows to draw beyond each edge. */
  readonly overscan?: number;
  /** Keeps the last row in view as rows are added, unless the user has scrolled up. */
  readonly followEnd?: boolean;
  /** A row to bring into view, in a list that has no cursor. */
  readonly reveal?: number;
  /** The row that the keys move from. Unless the list follows its end, it is brought into view. */
  readonly cursor?: { readonly row: number; readonly onMove: (row: number) => void };
}

/** Scroll positions are fractional on scaled displays. */
const END_TOLERANCE = 2;

export function VirtualRows({
  count,
  rowHeight,
  renderRow,
  header,
  overscan = 8,
  followEnd = false,
  reveal,
  cursor,
  className,
  onKeyDown,
  ...rest
}: VirtualRowsProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  /** Where the end was when it was last followed. */
  const lastEnd = useRef(0);
  const [height, setHeight] = useState(0);
  const [scrollTop, setScrollTop] = useState(0);
  const viewport = Math.max(height - (header ? rowHeight : 0), 0);
  const shape = { count, rowHeight, viewport };
  const end = maxScrollTop(shape);
  const revealed = followEnd ? undefined : (cursor?.row ?? reveal);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() => setHeight(element.clientHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || viewport === 0) return;
    if (followEnd && element.scrollTop >= Math.min(lastEnd.current, end) - END_TOLERANCE) {
      element.scrollTop = end;
      setScrollTop(element.scrollTop);
    }
    lastEnd.current = followEnd ? end : 0;
  }, [followEnd, end, viewport]);

  const lastRevealed = useRef<number>(undefined);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || viewport === 0 || revealed === lastRevealed.current) return;
    lastRevealed.current = revealed;
    if (revealed === undefined) return;
    const now = { count, rowHeight, viewport };
    element.scrollTop = scrollTopToReveal(now, element.scrollTop, revealed);
    setScrollTop(element.scrollTop);
  }, [revealed, count, rowHeight, viewport]);

  function moveCursor(event: KeyboardEvent<HTMLDivElement>): void {
    onKeyDown?.(event);
    const row = cursor ? rowAfterKey(event.key, cursor.row, shape) : null;
    if (row === null) return;
    event.preventDefault();
    cursor?.onMove(row);
  }

  const drawn = rowWindow(shape, scrollTop, overscan);
  return (
    <div
      ref={scroller}
      tabIndex={0}
      className={clsx(styles.scroller, className)}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onKeyDown={moveCursor}
      {...rest}
    >
      {header && (
        <div role="presentation" className={styles.header} style={{ height: rowHeight }}>
          {header}
        </div>
      )}
      <div role="presentation" className={styles.content} style={{ height: contentHeight(shape) }}>
        <div
          role="presentation"
          className={styles.rows}
          style={{ top: drawn.top, gridAutoRows: rowHeight }}
        >
          {Array.from({ length: drawn.end - drawn.first }, (_, at) => renderRow(drawn.first + at))}
        </div>
      </div>
    </div>
  );
}
