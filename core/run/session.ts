/** The solver's side of one run of the app, in a utility process or a web worker. */
import { readModel } from '../formats/read';
import type { Network } from '../model/network';
import { NO_BREAKPOINTS } from './breakpoints';
import { Debugger, type Halt } from './debugger';
import { driveRun } from './drive';
import { describeNetwork, describeStructure, RunLog } from './log';
import type { RunCommand, RunMessage, RunRequest } from './messages';
import { Outbox } from './outbox';
import { solve } from './solve';
import { exactStructure, planStructure } from './structure';

/** Returns the function to call with each command, of which just one may be `start`. */
export function serveRun(
  post: (message: RunMessage) => void,
  memoryBytes: () => number | null,
): (command: RunCommand) => void {
  const session = new Session(post, new Outbox(post, memoryBytes));
  return (command) => session.obey(command);
}

class Session {
  private readonly debugger: Debugger;
  private stopped = false;
  private resumptions = 0;
  private network: Network | null = null;
  private breakpoints = NO_BREAKPOINTS;
  private wake?: () => void;

  constructor(
    private readonly post: (message: RunMessage) => void,
    private readonly outbox: Outbox,
  ) {
    this.debugger = new Debugger(outbox.recorder);
  }

  obey(command: RunCommand): void {
    switch (command.type) {
      case 'start':
        this.breakpoints = command.request.breakpoints ?? NO_BREAKPOINTS;
        this.debugger.resume(command.request.stride);
        void this.run(command.request).catch((error: unknown) => this.fail(error));
        break;
      case 'pause':
        this.debugger.pause();
        break;
      case 'resume':
        this.resumptions++;
        this.debugger.resume(command.stride);
        break;
      case 'breakpoints':
        this.breakpoints = command.breakpoints;
        if (this.network) this.debugger.setBreakpoints(this.breakpoints, this.network);
        break;
      case 'stop':
        this.stopped = true;
        break;
    }
    this.wake?.();
  }

  private async run({ fileName, bytes, options, decomposition }: RunRequest): Promise<void> {
    const { model, diagnostics } = await readModel(fileName, bytes);
    if (!model) {
      this.post({ type: 'invalid', diagnostics });
      return;
    }
    const { network } = model;
    this.network = network;
    this.debugger.setBreakpoints(this.breakpoints, network);
    const { name, variables, units } = network;
    this.post({ type: 'model', model: { name, variables, units } });
    this.outbox.addLines([describeNetwork(network)]);
    await this.reportAndWait();

    const structure = decomposition
      ? exactStructure(network, options, decomposition)
      : planStructure(network, options);
    this.outbox.addLines([
      ...structure.warnings.map((text) => `Warning: ${text}`),
      ...describeStructure(structure),
    ]);
    const log = new RunLog(units, options.restrictions);
    const events = solve(network, options, {
      shouldStop: () => this.stopped,
      structure,
      listener: this.debugger,
    });
    await driveRun(events, {
      onEvent: (event) => {
        this.debugger.noteBound(event.progress.bound);
        this.outbox.addEvent(event);
        this.outbox.addLines(log.linesFor(event));
      },
      wantsTurn: () => this.debugger.wantsPause,
      betweenTurns: () => this.reportAndWait(),
    });
    const parts = this.debugger.unreached();
    if (parts.length > 0) this.post({ type: 'unreached', parts });
    await this.outbox.flush();
  }

  /** A paused run first sends all that it has, so that the views show where it stands. */
  private async reportAndWait(): Promise<void> {
    await this.outbox.offer();
    let announced: Halt | null = null;
    while (this.debugger.halt !== null && !this.stopped) {
      const { halt } = this.debugger;
      if (halt === announced) {
        await new Promise<void>((resolve) => (this.wake = resolve));
        continue;
      }
      const { resumptions } = this;
      await this.outbox.flush();
      this.post({ type: 'halted', halt, resumptions });
      announced = halt;
    }
  }

  private async fail(error: unknown): Promise<void> {
    await this.outbox.flush();
    this.post({ type: 'failed', reason: error instanceof Error ? error.message : String(error) });
  }
}
