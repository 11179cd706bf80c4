import { formatAssignment, type SolStyle } from '../formats/solutions/sol';
import type { Network } from '../model/network';
import { FileError } from '../node/file-error';
import { driveRun } from '../run/drive';
import type { RunEvent } from '../run/events';
import { parseFlags } from '../run/flags';
import { describeNetwork, describeStructure, RunLog } from '../run/log';
import { networkForRun } from '../run/network-for-run';
import type { SolveOptions } from '../run/options';
import { solve } from '../run/solve';
import { planStructure, type Structure } from '../run/structure';
import { EXIT, UsageError, type Invocation } from './command';
import { loadInputs, takeDecompositionFile } from './decomposition-input';
import { outcomeJson } from './json';
import { modelSource, type ModelSource } from './model-input';
import {
  OWN_FLAG_NAMES,
  shownStyle,
  solutionTarget,
  stdinFormat,
  takeFlag,
  tracePath,
  type SolutionTarget,
} from './own-flags';
import type { SolutionFile } from './solution-file';
import { loadStart, takeStartingFile } from './starting-solution';
import { joinLines, type Terminal } from './terminal';
import type { TraceFile } from './trace-file';

interface Request {
  readonly source: ModelSource;
  readonly givenPath?: string;
  readonly startPath?: string;
  readonly options: SolveOptions;
  readonly json: boolean;
  readonly shown?: SolStyle;
  readonly target?: SolutionTarget;
  readonly tracePath?: string;
}

export async function solveCommand(invocation: Invocation, terminal: Terminal): Promise<number> {
  const request = parseRequest(invocation);
  const { json, target, tracePath } = request;
  const inputs = await loadInputs(request, json, terminal);
  if (!inputs) return EXIT.invalid;

  const { network, given } = inputs;
  // Before any output, so that a restriction that does not fit the model is all that is said.
  const asked = networkForRun(network, request.options);
  const { startPath } = request;
  const start = startPath === undefined ? null : await loadStart(startPath, asked, json, terminal);
  if (start === undefined) return EXIT.invalid;

  const file =
    target &&
    (await (await import('./solution-file')).openSolutionFile(target.path, request, terminal));
  const structure = planStructure(network, request.options, given);
  terminal.warn(joinLines(structure.warnings.map((text) => `minplus: warning: ${text}`)));
  const trace =
    tracePath === undefined
      ? undefined
      : await (await import('./trace-file')).openTraceFile(tracePath, request, inputs, structure);
  return new TerminalRun(network, request, terminal, file, trace).run(structure, start);
}

function parseRequest(invocation: Invocation): Request {
  const [startPath, afterStart] = takeStartingFile(invocation);
  const [givenPath, { operands, flags, json }] = takeDecompositionFile(afterStart);
  if (takeFlag('--format', flags)[0].length > 0) {
    throw new UsageError('--format belongs to the decompose command');
  }
  const [stdin, afterStdin] = takeFlag('--stdin', flags);
  const [show, afterShow] = takeFlag('-s', afterStdin);
  const [trace, afterTrace] = takeFlag('--trace', afterShow);
  const [write, searchFlags] = takeFlag('-w', afterTrace);
  return {
    options: parseFlags(searchFlags, OWN_FLAG_NAMES),
    shown: shownStyle(show),
    target: solutionTarget(write),
    tracePath: tracePath(trace),
    source: modelSource(operands, stdinFormat(stdin)),
    givenPath,
    startPath,
    json,
  };
}

class TerminalRun {
  private readonly log: RunLog;
  private solution: Int32Array | null = null;
  private interrupted = false;

  constructor(
    private readonly network: Network,
    private readonly request: Request,
    private readonly terminal: Terminal,
    private readonly file?: SolutionFile,
    private readonly trace?: TraceFile,
  ) {
    this.log = new RunLog(network.units, request.options.restrictions);
  }

  async run(structure: Structure, start: Int32Array | null): Promise<number> {
    const { network, request, terminal, file, trace } = this;
    terminal.onInterrupt(() => (this.interrupted = true));
    if (!request.json) {
      terminal.print(joinLines([describeNetwork(network), ...describeStructure(structure)]));
    }

    // With nobody reading, only a file to write makes the search worth finishing.
    const shouldStop = (): boolean => this.interrupted || (terminal.closed && !file && !trace);
    const listener = trace?.recording.listener;
    await driveRun(solve(network, request.options, { shouldStop, structure, start, listener }), {
      onEvent: (event) => this.report(event),
      betweenTurns: async () => file?.checkpoint(() => this.solutionText(request.target?.style)),
    });
    const status = await this.save();
    return (await this.saveTrace()) ? status : EXIT.usage;
  }

  private report(event: RunEvent): void {
    const { request, terminal } = this;
    this.trace?.recording.note(event);
    if (event.type === 'solution') this.solution = event.values;
    const shown = this.showsSolution(event) ? ` ${this.solutionText(request.shown)}` : '';
    if (request.json) {
      if (event.type === 'solution') terminal.warn(shown);
      if (event.type === 'end') {
        terminal.print(outcomeJson({ ...event, solution: this.solution }, this.network.units));
      }
      return;
    }
    const lines = this.log.linesFor(event);
    const closing = event.type === 'end' ? lines.splice(-1) : [];
    terminal.print(joinLines(lines) + shown + joinLines(closing));
  }

  /** After Ctrl-C the best solution is shown even without `-s`, or the work would be lost. */
  private showsSolution(event: RunEvent): boolean {
    if (event.type === 'solution') return this.request.shown !== undefined;
    return event.type === 'end' && event.interruption === 'stopped' && this.solution !== null;
  }

  /** With no solution the file is left empty, so that none from an earlier run passes for it. */
  private async save(): Promise<number> {
    if (!this.file) return EXIT.done;
    const text = this.solutionText(this.request.target?.style);
    try {
      await this.file.save(text);
      return EXIT.done;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.terminal.warn(`minplus: ${error.message}\n${text && `The solution is:\n${text}`}`);
      return EXIT.usage;
    }
  }

  private async saveTrace(): Promise<boolean> {
    try {
      await this.trace?.save();
      return true;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.terminal.warn(`minplus: ${error.message}\n`);
      return false;
    }
  }

  private solutionText(style?: SolStyle): string {
    if (!this.solution) return '';
    return `${formatAssignment(this.network.variables, this.solution, style)}\n`;
  }
}
