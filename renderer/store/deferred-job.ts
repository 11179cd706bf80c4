/** Runs a job some time after it is first asked for, once for all requests, never twice at once. */
export class DeferredJob {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running: Promise<void> = Promise.resolve();

  constructor(
    private readonly job: () => Promise<void>,
    private readonly onError: (error: unknown) => void,
  ) {}

  request(delayMs: number): void {
    this.timer ??= setTimeout(() => void this.flush(), delayMs);
  }

  /** Runs the job now, or as soon as its current run ends. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.running = this.running.then(this.job).catch(this.onError);
    return this.running;
  }
}
