import { isSameIdentity, type Identity } from '../../core/model/identity';
import { NO_BREAKPOINTS, type Breakpoints } from '../../core/run/breakpoints';
import type { DocumentId } from '../documents/document';
import type { DocumentsSlice } from '../documents/documents-slice';
import type { Slice } from '../store/slice';

export interface BreakpointsSlice {
  readonly breakpoints: ReadonlyMap<DocumentId, Breakpoints>;
  readonly changeBreakpoints: (id: DocumentId, change: Partial<Breakpoints>) => void;
  /** Removes the breakpoints on these parts or, if none of them has one, sets one on the first. */
  readonly toggleBreakpoint: (id: DocumentId, parts: readonly Identity[]) => void;
}

/** @param onChange For a run under way to hear of it. */
export function breakpointsSlice(
  onChange: (id: DocumentId, breakpoints: Breakpoints) => void,
): Slice<BreakpointsSlice> {
  return (set, get) => ({
    breakpoints: new Map(),

    changeBreakpoints(id, change) {
      const changed = { ...breakpointsOf(get(), id), ...change };
      set({ breakpoints: new Map(get().breakpoints).set(id, changed) });
      onChange(id, changed);
    },

    toggleBreakpoint(id, toggled) {
      const { parts } = breakpointsOf(get(), id);
      const rest = parts.filter((part) => !toggled.some((each) => isSameIdentity(each, part)));
      const added = rest.length === parts.length ? toggled.slice(0, 1) : [];
      get().changeBreakpoints(id, { parts: [...rest, ...added] });
    },
  });
}

export function breakpointsOf(state: BreakpointsSlice, id: DocumentId | null): Breakpoints {
  return (id === null ? undefined : state.breakpoints.get(id)) ?? NO_BREAKPOINTS;
}

export function activeBreakpoints(state: BreakpointsSlice & DocumentsSlice): Breakpoints {
  return breakpointsOf(state, state.activeDocumentId);
}

export function hasAny({ solution, depth, bound, parts }: Breakpoints): boolean {
  return solution || depth !== null || bound !== null || parts.length > 0;
}
