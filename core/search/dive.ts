/** Depth-first branch and bound below one node, with an explicit stack. */
import type { Search, SearchContext } from './context';
import { applyDecision, decide, sibling, type Decision } from './decision';
import type { Frontier, OpenNode } from './frontier';

/** A first branch whose sibling is still to come, and the bound of the node that they leave. */
interface Choice {
  readonly decision: Decision;
  readonly bound: number;
}

/**
 * Searches below `start`, whose decisions the engine already holds. After `backtrackLimit`
 * backtracks, what is left goes to the frontier.
 */
export function* dive(
  context: SearchContext,
  start: OpenNode,
  frontier: Frontier,
  backtrackLimit: number,
): Search {
  const { engine, variableOrder, valueOrder } = context;
  const baseDepth = engine.trail.depth;
  const choices: Choice[] = [];
  let { path, bound } = start;
  let provenBound = start.bound;
  let backtracks = 0;

  for (;;) {
    while (!context.propagateInSlice()) yield context.endSlice();
    bound = Math.max(bound, engine.lowerBound);
    const closed = engine.failed || bound >= engine.upperBound;
    if (path !== null && path === choices.at(-1)?.decision) {
      variableOrder.noteOutcome(path.variable, closed);
    }

    if (!closed) {
      if (choices.length === 0 && Math.min(bound, frontier.leastBound) > provenBound) {
        provenBound = Math.min(bound, frontier.leastBound);
        yield { type: 'bound', bound: provenBound };
      }
      const variable = variableOrder.choose();
      if (variable !== null) {
        path = decide(path, variable, valueOrder.choose(variable));
        choices.push({ decision: path, bound });
        engine.trail.push();
        applyDecision(engine, path);
        context.nodes++;
        continue;
      }
      const values = context.propagation.solution();
      valueOrder.noteSolution(values);
      yield { type: 'solution', cost: engine.lowerBound, values, depth: path?.depth ?? 0 };
    }

    let choice = choices.pop();
    while (choice !== undefined && choice.bound >= engine.upperBound) choice = choices.pop();
    if (choice === undefined) return;
    context.countBacktrack();
    if (++backtracks > backtrackLimit) {
      for (const open of [...choices, choice]) {
        frontier.push({ path: sibling(open.decision), bound: open.bound });
      }
      return;
    }
    engine.backtrackTo(baseDepth + choices.length);
    path = sibling(choice.decision);
    bound = choice.bound;
    applyDecision(engine, path);
    context.nodes++;
  }
}
