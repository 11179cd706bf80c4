import { existsSync } from 'node:fs';
import { version } from '../../package.json';
import { nearestName } from '../formats/nearest-name';
import { DecompositionError } from '../graph/decomposition-error';
import { FileError } from '../node/file-error';
import { FlagError } from '../run/flags';
import { OptionError } from '../run/option-error';
import { EXIT, UsageError, type Command, type Invocation } from './command';
import { diagnosticsJson } from './json';
import type { Terminal } from './terminal';

/** Each is a chunk of its own, so that a command loads only what it needs. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['solve', async () => (await import('./solve')).solveCommand],
  ['check', async () => (await import('./check')).checkCommand],
  ['eval', async () => (await import('./eval')).evalCommand],
  ['decompose', async () => (await import('./decompose')).decomposeCommand],
  ['explain', async () => (await import('./explain')).explainCommand],
  ['ide', async () => (await import('./ide')).ideCommand],
]);

const MISSING_COMMANDS = ['convert'];
const HELP_FLAGS = ['--help', '-help', '-h'];

/** Resolves to the exit status, whatever goes wrong. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const invocation = splitArguments(args);
  try {
    return await dispatch(invocation, terminal);
  } catch (error) {
    return reportFailure(error, invocation, terminal);
  }
}

/** After `--`, and on its own, a dash starts no flag. */
function splitArguments(args: readonly string[]): Invocation {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const mixed = args.slice(0, end);
  const isFlag = (argument: string): boolean => /^-./.test(argument);
  return {
    operands: [...mixed.filter((argument) => !isFlag(argument)), ...args.slice(end + 1)],
    flags: mixed.filter((argument) => isFlag(argument) && argument !== '--json'),
    json: mixed.includes('--json'),
  };
}

async function dispatch(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { operands, flags } = invocation;
  if (operands[0] === 'help' || flags.some((flag) => HELP_FLAGS.includes(flag))) {
    terminal.print((await import('./help')).helpText());
    return EXIT.done;
  }
  if (flags.includes('--version')) {
    terminal.print(`minplus ${version}\n`);
    return EXIT.done;
  }

  const [name, ...rest] = COMMANDS.has(operands[0]) ? operands : withDefaultCommand(operands);
  const load = COMMANDS.get(name);
  if (!load) throw unknownCommand(name);
  const command = await load();
  return command({ ...invocation, operands: rest }, terminal);
}

/** A plain first word that names no file was meant as a command. */
function withDefaultCommand(operands: readonly string[]): readonly string[] {
  const [first = ''] = operands;
  return /^[a-z]+$/i.test(first) && !existsSync(first) ? operands : ['solve', ...operands];
}

function unknownCommand(name: string): UsageError {
  if (MISSING_COMMANDS.includes(name)) {
    return new UsageError(`the command ${name} is not implemented yet`);
  }
  const nearest = nearestName(name, COMMANDS.keys());
  const hint = nearest ? `did you mean ${nearest}?` : 'see minplus --help';
  return new UsageError(`${name} is neither a command nor a file; ${hint}`);
}

function reportFailure(error: unknown, { json }: Invocation, terminal: Terminal): number {
  const usage = [UsageError, FlagError, OptionError, DecompositionError, FileError].some(
    (kind) => error instanceof kind,
  );
  const cause = error instanceof Error ? error.message : String(error);
  const message = usage ? cause : `internal error: ${cause}`;
  terminal.warn(`minplus: ${message}\n`);
  if (json) {
    const code = usage ? 'wrong-usage' : 'internal-error';
    const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
    terminal.print(diagnosticsJson([{ severity: 'error', ...start, code, message }]));
  }
  return usage ? EXIT.usage : EXIT.failed;
}
