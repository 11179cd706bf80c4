/** Where two searches part: the first node, in the order of visits, that they do not share. */
import { valueName } from '../../../core/model/network';
import type { ModelSummary } from '../../../core/run/messages';
import { nextTask } from '../../../core/run/next-task';
import { STEP } from '../../../core/trace/nodes';
import { decisionOf } from '../../../core/trace/path';
import { PAGE_SIZE, type Trace } from '../../../core/trace/trace';

export interface Search {
  readonly model: Pick<ModelSummary, 'variables'>;
  readonly trace: Trace;
}

/** Each node is compared by name, which is slow, so the page gets its turn more often. */
const NODES_PER_TURN = PAGE_SIZE / 8;

/**
 * How many nodes the trees have in common, given that they share the first `known`. Runs of
 * different texts are compared by the names of variables and values.
 */
export async function countSharedNodes(
  [first, second]: readonly [Search, Search],
  sameText: boolean,
  { known = 0, signal }: { readonly known?: number; readonly signal?: AbortSignal } = {},
): Promise<number> {
  const end = Math.min(first.trace.count, second.trace.count);
  const turn = sameText ? PAGE_SIZE : NODES_PER_TURN;
  for (let id = known; id < end; id++) {
    const page = Math.floor(id / PAGE_SIZE);
    const row = id % PAGE_SIZE;
    const one = first.trace.pages[page];
    const other = second.trace.pages[page];
    const step = one.step[row];
    if (one.parent[row] !== other.parent[row] || step !== other.step[row]) return id;
    const byIndex = sameText && step !== STEP.among && step !== STEP.notAmong;
    const isSame = byIndex
      ? one.variable[row] === other.variable[row] && one.value[row] === other.value[row]
      : namesAt(first, id) === namesAt(second, id);
    if (!isSame || (step > STEP.notAmong && one.cluster[row] !== other.cluster[row])) return id;
    if (id % turn < turn - 1) continue;
    await nextTask();
    if (signal?.aborted) return id;
  }
  return end;
}

function namesAt({ model, trace }: Search, id: number): string {
  const decision = decisionOf(trace, id);
  if (!decision) return '';
  const { restriction } = decision;
  const variable = model.variables[decision.variable];
  const values = 'values' in restriction ? restriction.values : [restriction.value];
  return JSON.stringify([variable.name, values.map((value) => valueName(variable, value)).sort()]);
}
