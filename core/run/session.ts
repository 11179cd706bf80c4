/** The solver's side of one run of the app, in a utility process or a web worker. */
import { readModel } from '../formats/read';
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
  private state: 'running' | 'paused' | 'stopped' = 'running';
  private wake?: () => void;

  constructor(
    private readonly post: (message: RunMessage) => void,
    private readonly outbox: Outbox,
  ) {}

  obey(command: RunCommand): void {
    switch (command.type) {
      case 'start':
        void this.run(command.request).catch((error: unknown) => this.fail(error));
        break;
      case 'pause':
        if (this.state === 'running') this.state = 'paused';
        break;
      case 'resume':
        if (this.state === 'paused') this.state = 'running';
        break;
      case 'stop':
        this.state = 'stopped';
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
    const log = new RunLog(units);
    const events = solve(network, options, () => this.state === 'stopped', structure);
    await driveRun(events, {
      onEvent: (event) => {
        this.outbox.addEvent(event);
        this.outbox.addLines(log.linesFor(event));
      },
      betweenTurns: () => this.reportAndWait(),
    });
    await this.outbox.flush();
  }

  /** A paused run first sends all that it has, so that the views show where it stands. */
  private async reportAndWait(): Promise<void> {
    await this.outbox.offer();
    if (this.state === 'paused') await this.outbox.flush();
    while (this.state === 'paused') {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  private async fail(error: unknown): Promise<void> {
    await this.outbox.flush();
    this.post({ type: 'failed', reason: error instanceof Error ? error.message : String(error) });
  }
}
