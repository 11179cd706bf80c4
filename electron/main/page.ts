import type { BrowserWindow, IpcMainEvent, IpcMainInvokeEvent, MessagePortMain } from 'electron';
import type * as z from 'zod/mini';
import type { Calls, Notices, Reply } from '../../renderer/host/electron/bridge';
import type { Entry } from '../../renderer/host/host';
import { APP_URL } from './app-protocol';

/** The preload makes one call of its own, with the paths of dropped files. */
interface Channels extends Calls {
  acceptDrop(paths: readonly string[]): Entry[];
}

type Schemas<Args> = { readonly [Index in keyof Args]: z.ZodMiniType<Args[Index]> };

type Result<Name extends keyof Channels> = ReturnType<Channels[Name]>;

/** The main process's only way to and from the page. It checks every sender and argument. */
export class Page {
  private readonly answering = new Set<Promise<unknown>>();

  constructor(readonly window: BrowserWindow) {}

  load(): void {
    // It fails only if the window closes or the page crashes meanwhile, which have their handlers.
    this.window.loadURL(APP_URL).catch(() => undefined);
  }

  bringToFront(): void {
    if (this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  answer<Name extends keyof Channels>(
    name: Name,
    schemas: Schemas<Parameters<Channels[Name]>> & readonly z.ZodMiniType[],
    handler: (...args: Parameters<Channels[Name]>) => Result<Name> | Promise<Result<Name>>,
  ): void {
    const fits = (args: unknown[]): args is Parameters<Channels[Name]> =>
      schemas.every((schema, index) => schema.safeParse(args[index]).success);

    const reply = async (args: unknown[]): Promise<Reply<Result<Name>>> => {
      if (!fits(args)) return { error: `invalid arguments to ${name}` };
      try {
        return { value: await handler(...args) };
      } catch (error) {
        return { error: error instanceof Error ? error.message : String(error) };
      }
    };

    this.window.webContents.ipc.handle(name, (event, ...args: unknown[]) => {
      if (!isFromApp(event)) return { error: `only the app may call ${name}` };
      const answer = reply(args).finally(() => this.answering.delete(answer));
      if (!name.startsWith('choose')) this.answering.add(answer);
      return answer;
    });
  }

  onSolverRequest(listener: (run: string, port: MessagePortMain) => void): void {
    this.window.webContents.ipc.on('startSolver', (event, run: unknown) => {
      if (isFromApp(event) && typeof run === 'string' && event.ports.length === 1) {
        listener(run, event.ports[0]);
      }
    });
  }

  /** The page has reloaded, crashed or closed, and has forgotten all that it asked for. */
  onGone(listener: () => void): void {
    this.window.webContents.on('did-navigate', listener);
    this.window.webContents.on('render-process-gone', listener);
    this.window.on('closed', listener);
  }

  notify<Name extends keyof Notices>(name: Name, ...args: Notices[Name]): void {
    if (this.window.isDestroyed() || this.window.webContents.isCrashed()) return;
    this.window.webContents.send(`notice:${name}`, ...args);
  }

  /** Settles when the calls under way have ended, but for dialogs, which wait on the user. */
  async idle(): Promise<void> {
    await Promise.all(this.answering);
  }
}

function isFromApp({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL);
}
