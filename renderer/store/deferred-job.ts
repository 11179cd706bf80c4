/** Runs a job some time after it is asked for: once for all requests, and never twice at once. */
export class DeferredJob {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running: Promise<void> = Promise.resolve();
  private queued = false;

  constructor(
    private readonly job: () => Promise<void>,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Runs the job within the delay, however many requests follow. */
  request(delayMs: number): void {
    this.timer ??= setTimeout(() => void this.flush(), delayMs);
  }

  /** Runs the job once requests have ceased for the delay. */
  postpone(delayMs: number): void {
    this.cancel();
    this.request(delayMs);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** Runs the job now, or as soon as its current run ends. */
  flush(): Promise<void> {
    this.cancel();
    if (!this.queued) {
      this.queued = true;
      this.running = this.running.then(() => this.run()).catch(this.onError);
    }
    return this.running;
  }

  private run(): Promise<void> {
    this.queued = false;
    return this.job();
  }
}
