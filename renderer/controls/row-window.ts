/**
 * The geometry of a virtual list with rows of one height, in constant time. Virtual-list libraries
 * measure every row again whenever the count changes, which here is twenty times a second.
 */

export interface ListShape {
  readonly count: number;
  readonly rowHeight: number;
  /** The height in which rows are seen. */
  readonly viewport: number;
}

export interface RowWindow {
  readonly first: number;
  readonly end: number;
  /** Where row `first` is drawn, from the top of the scrolled content. */
  readonly top: number;
}

/** Browsers cap an element's height. A longer list moves by more than a pixel per pixel scrolled. */
const MAX_HEIGHT = 8_000_000;

export function contentHeight({ count, rowHeight }: ListShape): number {
  return Math.min(count * rowHeight, MAX_HEIGHT);
}

export function maxScrollTop(shape: ListShape): number {
  return Math.max(contentHeight(shape) - shape.viewport, 0);
}

export function rowWindow(shape: ListShape, scrolled: number, overscan: number): RowWindow {
  const { count, rowHeight, viewport } = shape;
  const scrollTop = Math.min(scrolled, maxScrollTop(shape));
  const offset = scrollTop * speed(shape);
  const first = Math.max(Math.floor(offset / rowHeight) - overscan, 0);
  const end = Math.min(Math.ceil((offset + viewport) / rowHeight) + overscan, count);
  return { first, end, top: scrollTop + first * rowHeight - offset };
}

/** The nearest scroll position at which a row is wholly in view. */
export function scrollTopToReveal(shape: ListShape, scrollTop: number, row: number): number {
  const atTop = Math.floor((row * shape.rowHeight) / speed(shape));
  const atBottom = Math.ceil(((row + 1) * shape.rowHeight - shape.viewport) / speed(shape));
  return Math.min(Math.max(scrollTop, atBottom), atTop);
}

/** The row that a key leads to, or null if it is no key for moving. */
export function rowAfterKey(key: string, row: number, shape: ListShape): number | null {
  const page = Math.max(Math.floor(shape.viewport / shape.rowHeight) - 1, 1);
  const steps: Partial<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -shape.count,
    End: shape.count,
  };
  const step = steps[key];
  return step === undefined ? null : Math.min(Math.max(row + step, 0), shape.count - 1);
}

function speed(shape: ListShape): number {
  const range = maxScrollTop(shape);
  return range > 0 ? (shape.count * shape.rowHeight - shape.viewport) / range : 1;
}
