import type { Rectangle } from 'electron';
import * as z from 'zod/mini';
import type { Theme } from '../../renderer/host/electron/bridge';
import type { StateFormat } from './stored-state';

interface WindowState {
  readonly bounds?: Rectangle;
  readonly maximized: boolean;
  /** Known before the page loads, so that the window has the right colour from the start. */
  readonly theme: Theme;
}

export const MIN_SIZE = { width: 720, height: 480 };
const FIRST_SIZE = { width: 1360, height: 860 };

export const THEME = z.enum(['system', 'light', 'dark']);

export const WINDOW_STATE: StateFormat<WindowState> = {
  key: 'window',
  version: 1,
  schema: z.object({
    bounds: z.optional(z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() })),
    maximized: z.boolean(),
    theme: THEME,
  }),
  initial: { maximized: false, theme: 'system' },
};

/** Where the window was, but wholly on a screen that is still there. The first is the primary. */
export function placeWindow(last: Rectangle | undefined, screens: readonly Rectangle[]): Rectangle {
  const home = last && screens.find((screen) => holdsCentre(screen, last));
  const screen = home ?? screens[0];
  const width = clamp((last ?? FIRST_SIZE).width, MIN_SIZE.width, screen.width);
  const height = clamp((last ?? FIRST_SIZE).height, MIN_SIZE.height, screen.height);
  const [spareX, spareY] = [screen.width - width, screen.height - height];
  return {
    x: screen.x + (home ? clamp(last.x - screen.x, 0, spareX) : Math.floor(spareX / 2)),
    y: screen.y + (home ? clamp(last.y - screen.y, 0, spareY) : Math.floor(spareY / 2)),
    width,
    height,
  };
}

function holdsCentre(screen: Rectangle, window: Rectangle): boolean {
  const x = window.x + window.width / 2 - screen.x;
  const y = window.y + window.height / 2 - screen.y;
  return x >= 0 && x < screen.width && y >= 0 && y < screen.height;
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
