import { valueName } from '../../model/network';
import { formatCost } from '../../model/units';
import type { Solution, Vocabulary } from './solution';

/** A line for each solution. `objective` and `solution` mean what they do under `--json`. */
export function writeJson(model: Vocabulary, solutions: Iterable<Solution>): string {
  const lines = Array.from(solutions, ({ cost, values }) => {
    const named = model.variables.map((variable, index): [string, string] => [
      variable.name,
      valueName(variable, values[index]),
    ]);
    const entry = {
      objective: formatCost(cost, model.units),
      solution: Array.from(values),
      assignment: Object.fromEntries(named),
    };
    return `\n    ${JSON.stringify(entry)}`;
  });
  return `{\n  "model": ${JSON.stringify(model.name)},\n  "solutions": [${lines.join(',')}\n  ]\n}\n`;
}
