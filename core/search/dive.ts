/** Depth-first branch and bound below one node, with an explicit stack. */
import type { Engine } from '../engine/engine';
import { NONE, OUTCOME, type Outcome } from '../trace/nodes';
import type { SearchContext } from './context';
import { applyDecision, decide, sibling, type Decision } from './decision';
import type { Search } from './events';
import type { Frontier, OpenNode } from './frontier';
import type { Subproblem } from './subproblem';

/** A first branch whose sibling is still to come, with the node that they leave and its bound. */
interface Choice {
  readonly decision: Decision;
  readonly node: number;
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
  const { engine, variableOrder, valueOrder } = context;
  const { base, cluster } = subproblem;
  const baseDepth = engine.trail.depth;
  const choices: Choice[] = [];
  let current = start;

  for (;;) {
    do {
      while (!context.propagateInSlice()) yield context.endSlice();
    } while (!engine.failed && subproblem.tighten());
    const { path } = current;
    const bound = Math.max(
      current.bound,
      engine.failed ? engine.lowerBound - base : subproblem.lowerBound(),
    );
    const closed = engine.failed || bound >= subproblem.upperBound;
    if (path !== null && path === choices.at(-1)?.decision) {
      variableOrder.noteOutcome(path.variable, closed);
    }

    const variable = closed ? null : subproblem.chooseVariable();
    if (closed) {
      context.visit(current, failure(engine), base + bound, cluster);
    } else if (variable === null) {
      const outcome = cluster === NONE ? OUTCOME.solution : OUTCOME.split;
      const node = context.visit(current, outcome, base + bound, cluster);
      const rest = Math.max(bound, yield* subproblem.finishLeaf(node, path?.depth ?? 0));
      if (rest < subproblem.upperBound)
        frontier.push({ via: 'resume', parent: node, path, bound: rest });
    } else {
      const news =
        choices.length === 0 && subproblem.noteBound(Math.min(bound, frontier.leastBound));
      if (news) yield news;
      const node = context.visit(current, OUTCOME.choice, base + bound, cluster);
      const decision = decide(path, variable, valueOrder.choose(variable));
      choices.push({ decision, node, bound });
      current = { via: 'decision', parent: node, path: decision, bound };
      engine.trail.push();
      applyDecision(engine, decision);
      continue;
    }

    let choice = choices.pop();
    while (choice !== undefined && choice.bound >= subproblem.upperBound) choice = choices.pop();
    if (choice === undefined) return;
    context.countBacktrack();
    if (context.pace.isOverdue) {
      for (const open of [...choices, choice]) frontier.push(secondBranch(open));
      return;
    }
    engine.backtrackTo(baseDepth + choices.length);
    const next = secondBranch(choice);
    applyDecision(engine, next.path);
    current = next;
  }
}

export function failure({ wipedOut }: Engine): Outcome {
  return wipedOut ? OUTCOME.wipedOut : OUTCOME.pruned;
}

function secondBranch({ decision, node, bound }: Choice): OpenNode & { readonly path: Decision } {
  return { via: 'decision', parent: node, path: sibling(decision), bound };
}
