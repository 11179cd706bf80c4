import type { Network } from '../model/network';
import type { SolveOptions } from '../run/options';
import { chooseStrategy } from '../run/strategy';
import { Optimisation, type Strategy } from '../tasks/optimise';
import { TraceRecorder } from '../trace/recorder';
import { Trace } from '../trace/trace';

/** Runs to the end. `mostAtOnce` is the most nodes that were visited between two events. */
export function record(
  network: Network,
  options: SolveOptions,
  tree: Strategy['tree'],
  listener = new TraceRecorder(),
) {
  const optimisation = new Optimisation(network, { ...chooseStrategy(network, options), tree });
  const trace = new Trace();
  const solutions = [];
  const collect = () => {
    const chunk = listener.take();
    if (chunk) trace.append(chunk);
    return chunk?.count ?? 0;
  };
  let mostAtOnce = 0;
  for (const event of optimisation.run({ listener, clock: () => 0 })) {
    if (event.type === 'solution') solutions.push(event);
    mostAtOnce = Math.max(mostAtOnce, collect());
  }
  mostAtOnce = Math.max(mostAtOnce, collect());
  const nodes = Array.from({ length: trace.count }, (_, id) => trace.node(id));
  return { trace, nodes, solutions, tally: optimisation.tally, mostAtOnce };
}
