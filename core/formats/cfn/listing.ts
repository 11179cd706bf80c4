import type { Span } from '../diagnostic';
import type { List } from './syntax/outline';

/** A function's list of costs or tuples, with all that it is checked against. */
export interface Listing {
  readonly name: string | undefined;
  readonly scope: readonly number[];
  readonly scopeSpan: Span;
  /** The domain sizes along the scope. */
  readonly sizes: readonly number[];
  readonly list: List;
}
