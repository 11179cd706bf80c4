import { readAssignments } from '../formats/solutions/read';
import { unpack } from '../formats/text/file';
import { assignmentCost } from '../model/evaluate';
import { formatCost } from '../model/units';
import { FileError } from '../node/file-error';
import { readBytes } from '../node/read-bytes';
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
  const { text } = await unpack(bytes).catch((error: unknown) => {
    throw new FileError('read', name, error);
  });
  const { assignments, diagnostics } = readAssignments(
    new TextDecoder().decode(text),
    network.variables,
  );
  reportProblems({ name, text, diagnostics }, json, terminal);
  if (diagnostics.length > 0) return EXIT.invalid;
  if (assignments.length === 0) terminal.warn(`minplus: warning: ${name} holds no assignment\n`);

  const costs = assignments.map((values) =>
    formatCost(assignmentCost(network, values), network.units),
  );
  terminal.print(json ? costsJson(costs) : joinLines(costs));
  return EXIT.done;
}
