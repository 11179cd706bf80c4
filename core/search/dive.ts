/** Depth-first branch and bound below one node, with an explicit stack. */
import type { SearchContext } from './context';
import { applyDecision, decide, sibling, type Decision } from './decision';
import type { Search } from './events';
import type { Frontier, OpenNode } from './frontier';
import type { Subproblem } from './subproblem';

/** A first branch whose sibling is still to come, and the bound of the node that they leave. */
interface Choice {
  readonly decision: Decision;
  readonly bound: number;
}

/**
 * Searches below `start`, whose decisions the engine already holds. Once the dive is overdue, what
 * is left goes to the frontier.
 */
export function* dive(
  context: SearchContext,
  subproblem: Subproblem,
  start: OpenNode,
  frontier: Frontier,
): Search {
  const { engine, variableOrder, valueOrder, tally } = context;
  const baseDepth = engine.trail.depth;
  const choices: Choice[] = [];
  let { path, bound } = start;

  for (;;) {
    do {
      while (!context.propagateInSlice()) yield context.endSlice();
    } while (!engine.failed && subproblem.tighten());
    bound = engine.failed ? Infinity : Math.max(bound, subproblem.lowerBound());
    const closed = bound >= subproblem.upperBound;
    if (path !== null && path === choices.at(-1)?.decision) {
      variableOrder.noteOutcome(path.variable, closed);
    }

    if (!closed) {
      const news =
        choices.length === 0 && subproblem.noteBound(Math.min(bound, frontier.leastBound));
      if (news) yield news;
      const variable = subproblem.chooseVariable();
      if (variable !== null) {
        path = decide(path, variable, valueOrder.choose(variable));
        choices.push({ decision: path, bound });
        engine.trail.push();
        applyDecision(engine, path);
        tally.nodes++;
        continue;
      }
      bound = Math.max(bound, yield* subproblem.finishLeaf(path?.depth ?? 0));
      if (bound < subproblem.upperBound) frontier.push({ path, bound });
    }

    let choice = choices.pop();
    while (choice !== undefined && choice.bound >= subproblem.upperBound) choice = choices.pop();
    if (choice === undefined) return;
    context.countBacktrack();
    if (context.pace.isOverdue) {
      for (const open of [...choices, choice]) {
        frontier.push({ path: sibling(open.decision), bound: open.bound });
      }
      return;
    }
    engine.backtrackTo(baseDepth + choices.length);
    path = sibling(choice.decision);
    bound = choice.bound;
    applyDecision(engine, path);
    tally.nodes++;
  }
}
