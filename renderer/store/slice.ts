/**
 * Creates one part of the store. It writes only its own state, and reads its own and that of the
 * slices named in `Needs`.
 */
export type Slice<State, Needs = unknown> = (
  set: (change: Partial<State> | ((state: State & Needs) => Partial<State>)) => void,
  get: () => State & Needs,
) => State;
