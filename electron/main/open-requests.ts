import { app } from 'electron';
import * as z from 'zod/mini';

/** Paths to open, from the command line, a second launch or macOS, until the page takes them. */
export class OpenRequests {
  onRequest: (() => void) | undefined;

  /** Must be made before the app is ready, or macOS's first request is missed. */
  constructor(private readonly paths: string[]) {
    app.on('open-file', (event, file) => {
      event.preventDefault();
      this.add([file]);
    });
    app.on('second-instance', (_event, _argv, _cwd, theirPaths) => {
      this.add(z.array(z.string()).safeParse(theirPaths).data ?? []);
    });
  }

  take(): string[] {
    return this.paths.splice(0);
  }

  private add(paths: readonly string[]): void {
    this.paths.push(...paths);
    this.onRequest?.();
  }
}
