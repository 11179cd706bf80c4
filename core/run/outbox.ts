import { TraceRecorder } from '../trace/recorder';
import type { RunEvent } from './events';
import type { RunMessage } from './messages';

const BATCH_MILLISECONDS = 50;
/** Each batch has the page lay itself out again, so mere progress is sent less often. */
const QUIET_BATCH_MILLISECONDS = 200;

/** Of the rises of the bound within one such span, the last stands for all. */
const BOUND_RESOLUTION_SECONDS = 0.01;

/** With this many solutions waiting, or this many values in them, the solver waits too. */
const FULL_SOLUTIONS = 500;
const FULL_VALUES = 1_000_000;

/** Gathers what a run has to tell into batches, and spaces them out. */
export class Outbox {
  readonly recorder = new TraceRecorder();
  private events: RunEvent[] = [];
  private log: string[] = [];
  private solutions = 0;
  private values = 0;
  private sentAt = -Infinity;

  constructor(
    private readonly post: (message: RunMessage) => void,
    private readonly memoryBytes: () => number | null,
  ) {}

  /** Every event carries the progress, so it makes a tick before it redundant. */
  addEvent(event: RunEvent): void {
    if (this.events.at(-1)?.type === 'tick') this.events.pop();
    if (supersedes(event, this.events.at(-1))) this.events.pop();
    if (event.type === 'clusters') {
      this.events = this.events.filter(({ type }) => type !== 'clusters');
    }
    this.events.push(event);
    if (event.type === 'solution') {
      this.solutions++;
      this.values += event.values.length;
    }
  }

  addLines(lines: readonly string[]): void {
    this.log.push(...lines);
  }

  /** Sends a batch if one is due. Waits for that only if too much has piled up. */
  async offer(): Promise<void> {
    const full = this.solutions >= FULL_SOLUTIONS || this.values >= FULL_VALUES;
    const period = this.solutions > 0 ? BATCH_MILLISECONDS : QUIET_BATCH_MILLISECONDS;
    if (full || performance.now() >= this.sentAt + period) await this.flush();
  }

  /** Sends all that there is, as soon as a batch is due. */
  async flush(): Promise<void> {
    const { events, log } = this;
    if (events.length === 0 && log.length === 0) return;
    while (this.timeToWait() > 0) {
      await new Promise((resolve) => setTimeout(resolve, this.timeToWait()));
    }
    this.events = [];
    this.log = [];
    this.solutions = 0;
    this.values = 0;
    this.post({
      type: 'batch',
      events,
      log,
      trace: this.recorder.take(),
      memoryBytes: this.memoryBytes(),
    });
    this.sentAt = performance.now();
  }

  private timeToWait(): number {
    return this.sentAt + BATCH_MILLISECONDS - performance.now();
  }
}

function supersedes(event: RunEvent, last: RunEvent | undefined): boolean {
  const spanOf = ({ progress }: RunEvent): number =>
    Math.floor(progress.seconds / BOUND_RESOLUTION_SECONDS);
  return event.type === 'bound' && last?.type === 'bound' && spanOf(event) === spanOf(last);
}
