/**
 * toulbar2 decomposes what its preprocessing leaves, and lists each variable that it eliminated as a
 * tree of its own, which covers none of that variable's functions. Elimination made a clique of the
 * variable's neighbours, so there is a cluster from which it can hang.
 */
import { DisjointSets } from '../../graph/disjoint-sets';
import { sortedVariables } from '../../graph/from-order';
import { holds } from '../../graph/metrics';
import { describeVariable } from '../../graph/validate';
import type { Network } from '../../model/network';
import type { Bag } from './bags';
import type { Sheet } from './sheet';

/** Strays that share functions, and the other variables of those functions. */
interface Group {
  readonly strays: Set<number>;
  readonly neighbours: Set<number>;
}

/** Changes `bags` and `parents`, with a warning. A stray that fits nowhere is left to validation. */
export function attachStrays(sheet: Sheet, bags: Bag[], parents: (number | null)[]): void {
  const holders = sheet.network.variables.map((): number[] => []);
  bags.forEach(({ variables }, id) => variables.forEach((variable) => holders[variable].push(id)));
  const inner = new Set(parents);
  const isStray = holders.map(
    ([id, ...others]) =>
      others.length === 0 &&
      parents[id] === null &&
      !inner.has(id) &&
      bags[id].variables.length === 1,
  );

  for (const { strays, neighbours } of groupsOf(sheet.network, isStray)) {
    const needed = [...neighbours];
    const host = holders[needed[0]]?.find((id) =>
      needed.every((x) => holds(bags[id].variables, x)),
    );
    if (host === undefined) continue;
    const [top] = [...strays].map((stray) => holders[stray][0]);
    bags[top] = { ...bags[top], variables: sortedVariables([...strays, ...needed]) };
    for (const stray of strays) {
      const [id] = holders[stray];
      parents[id] = id === top ? host : top;
      sheet.warn(
        { row: bags[id].row },
        'stray-variable',
        `${describeVariable(sheet.network, stray)} stands alone, which leaves its functions ` +
          `uncovered; it was put with its neighbours, below the cluster of line ${bags[host].row.line}`,
      );
    }
  }
}

function groupsOf({ functions }: Network, isStray: readonly boolean[]): Iterable<Group> {
  const sets = new DisjointSets(isStray.length);
  const touching = functions.flatMap(({ scope }) => {
    const strays = scope.filter((variable) => isStray[variable]);
    for (const stray of strays) sets.merge(stray, strays[0]);
    return strays.length > 0 ? { scope, stray: strays[0] } : [];
  });
  const groups = new Map<number, Group>();
  for (const { scope, stray } of touching) {
    const group = groups.get(sets.leaderOf(stray)) ?? { strays: new Set(), neighbours: new Set() };
    groups.set(sets.leaderOf(stray), group);
    for (const variable of scope)
      (isStray[variable] ? group.strays : group.neighbours).add(variable);
  }
  return groups.values();
}
