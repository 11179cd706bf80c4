import type { Diagnostic } from '../formats/diagnostic';
import { EXIT, type Invocation } from './command';
import { formatDiagnostics } from './diagnostic-text';
import { diagnosticsJson } from './json';
import { loadModel, modelSource, onlyStdinFlag } from './model-input';
import type { Terminal } from './terminal';

export async function checkCommand(
  { operands, flags, json }: Invocation,
  terminal: Terminal,
): Promise<number> {
  const model = await loadModel(modelSource(operands, onlyStdinFlag('check', flags)), terminal);
  const { diagnostics } = model;
  terminal.print(
    json ? diagnosticsJson(diagnostics) : `${formatDiagnostics(model)}${summary(diagnostics)}\n`,
  );
  return model.network ? EXIT.done : EXIT.invalid;
}

function summary(diagnostics: readonly Diagnostic[]): string {
  const counts = ['error', 'warning'].flatMap((kind) => {
    const count = diagnostics.filter(({ severity }) => severity === kind).length;
    return count === 0 ? [] : `${count} ${kind}${count === 1 ? '' : 's'}`;
  });
  return `${counts.join(', ') || 'No problems'}.`;
}
