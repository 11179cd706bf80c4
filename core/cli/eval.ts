import { assignmentCost } from '../model/evaluate';
import { formatCost } from '../model/units';
import { readBytes } from '../node/read-bytes';
import { loadAssignments } from './assignment-input';
import { EXIT, UsageError, type Invocation } from './command';
import { costsJson } from './json';
import { loadModel, modelSource, onlyStdinFlag, reportProblems, STDIN_NAME } from './model-input';
import { joinLines, type Terminal } from './terminal';

export async function evalCommand(
  { operands, flags, json }: Invocation,
  terminal: Terminal,
): Promise<number> {
  const stdin = onlyStdinFlag('eval', flags);
  if (operands.length !== (stdin ? 1 : 2)) {
    throw new UsageError('eval takes a model and a file of assignments: eval FILE ASSIGNMENTS');
  }
  const path = operands[operands.length - 1];
  if (stdin && path === '-') {
    throw new UsageError('the model and the assignments cannot both come from standard input');
  }

  const model = await loadModel(modelSource(operands.slice(0, -1), stdin), terminal);
  reportProblems(model, json, terminal);
  const { network } = model;
  if (!network) return EXIT.invalid;

  const name = path === '-' ? STDIN_NAME : path;
  const bytes = await (path === '-' ? terminal.read() : readBytes(path));
  const assignments = await loadAssignments({ name, bytes }, network, json, terminal);
  if (!assignments) return EXIT.invalid;

  const costs = assignments.map((values) =>
    formatCost(assignmentCost(network, values), network.units),
  );
  terminal.print(json ? costsJson(costs) : joinLines(costs));
  return EXIT.done;
}
