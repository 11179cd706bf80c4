import { commandLine } from '../../core/run/flags';
import { DEFAULT_OPTIONS, type SolveOptions } from '../../core/run/options';

/** The command that makes the same run. With -B, an imported file takes the place of -O. */
export function equivalentCommand(
  fileName: string,
  options: SolveOptions,
  imported?: string,
): string {
  if (imported === undefined || options.decompositionMethod === 0)
    return commandLine(fileName, options);
  const operand = commandLine(imported, DEFAULT_OPTIONS).replace(/^\S+ /, '');
  return `${commandLine(fileName, { ...options, ordering: null })} ${operand}`;
}
