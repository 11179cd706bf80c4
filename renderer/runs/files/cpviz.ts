/** A search as the two XML files of CPViz. Ids are those of the trace, and values are indices. */
import { escapeXml } from '../../../core/formats/xml';
import type { Network } from '../../../core/model/network';
import { Replay, type NodeState } from '../../../core/tasks/replay';
import type { Consistency } from '../../../core/engine/settings';
import { NONE, OUTCOME, STEP } from '../../../core/trace/nodes';
import { decisionsTo } from '../../../core/trace/path';
import type { Trace } from '../../../core/trace/trace';
import { describeStep } from '../../../core/trace/wording';

export interface ExportedSearch {
  readonly network: Network;
  readonly consistency: Consistency;
  /** Only the nodes to export. */
  readonly trace: Trace;
  /** The values at each solution's node. */
  readonly solutions: ReadonlyMap<number, Int32Array>;
}

/** The values left to each variable, in increasing order. */
type Domains = readonly (readonly number[])[];

const PROLOGUE = '<?xml version="1.0" encoding="UTF-8"?>';

export function cpvizTree(search: ExportedSearch): string {
  const { network, trace } = search;
  const elements: string[] = [];
  walk(search, (id, _domains, before) => {
    const { parent, step, variable, value, outcome, cluster } = trace.node(id);
    const verb = outcome === OUTCOME.pruned || outcome === OUTCOME.wipedOut ? 'fail' : 'try';
    const common =
      variable === NONE
        ? { id, parent, name: cluster === NONE ? 'search' : `C${cluster}`, size: 1 }
        : { id, parent, name: network.variables[variable].name, size: before[variable].length };
    if (step === STEP.root) elements[id] = tag('root', { id });
    else if (step === STEP.equal) elements[id] = tag(verb, { ...common, value });
    else {
      const choice = describeStep(trace, id, network.variables);
      elements[id] = tag(`${verb}c`, { ...common, choice });
    }
    if (outcome === OUTCOME.solution) elements[id] += `\n${tag('succ', { id })}`;
  });
  return [PROLOGUE, '<tree version="1.0">', ...elements, '</tree>', ''].join('\n');
}

export function cpvizStates(search: ExportedSearch): string {
  const { variables } = search.network;
  const height = variables.reduce((most, { size }) => Math.max(most, size), 1);
  const frame = { width: variables.length, height, min: 0, max: height - 1 };
  const states: string[] = [];
  walk(search, (id, domains) => {
    const elements = domains.map((values, at) =>
      values.length === 1
        ? tag('integer', { index: at + 1, value: values[0] })
        : tag('dvar', { index: at + 1, domain: domainText(values) }),
    );
    const start = `<state id="${states.length + 1}" tree_node="${id}">\n<visualizer_state id="1">`;
    states.push([start, ...elements, '</visualizer_state>\n</state>'].join('\n'));
  });
  const visualizer = tag('visualizer', { id: 1, type: 'vector', display: 'expanded', ...frame });
  const elements = ['<visualization version="1.0">', visualizer, ...states, '</visualization>'];
  return [PROLOGUE, ...elements, ''].join('\n');
}

/** Such as `1 3 .. 5`. */
export function domainText(values: readonly number[]): string {
  const parts: string[] = [];
  for (let start = 0, end = 0; start < values.length; start = ++end) {
    while (values[end + 1] === values[end] + 1) end++;
    parts.push(end > start ? `${values[start]} .. ${values[end]}` : String(values[start]));
  }
  return parts.join(' ');
}

/** Depth first. CPViz has no empty domains, so where propagation fails, the parent's stand. */
function walk(
  { network, consistency, trace, solutions }: ExportedSearch,
  visit: (id: number, domains: Domains, before: Domains) => void,
): void {
  const replay = new Replay(network, consistency);
  const children = Array.from({ length: trace.count }, (): number[] => []);
  for (let id = trace.count - 1; id > 0; id--) children[trace.parentOf(id)].push(id);

  function domainsAt(id: number): Domains | null {
    const solution = solutions.get(id);
    if (solution) return Array.from(solution, (value) => [value]);
    const { cluster, upperBound } = trace.node(id);
    // The bound of a subproblem says nothing about the whole network.
    const state = replay.stateAfter(
      decisionsTo(trace, id),
      cluster === NONE ? upperBound : Infinity,
    );
    return state.failure ? null : domainsOf(state, (cost) => cost < Infinity);
  }

  const pending = [{ id: 0, before: domainsOf(replay.stateAfter([]), () => true) }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const domains = domainsAt(next.id) ?? next.before;
    visit(next.id, domains, next.before);
    for (const id of children[next.id]) pending.push({ id, before: domains });
  }
}

function domainsOf(
  { starts, values, costs }: NodeState,
  keeps: (cost: number) => boolean,
): Domains {
  return Array.from(starts.subarray(1), (end, variable) => {
    const domain: number[] = [];
    for (let at = starts[variable]; at < end; at++) if (keeps(costs[at])) domain.push(values[at]);
    return domain;
  });
}

function tag(name: string, attributes: Record<string, string | number>): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => `${key}="${escapeXml(String(value))}"`,
  );
  return `<${name} ${pairs.join(' ')}/>`;
}
