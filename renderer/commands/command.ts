import type { AppState } from '../store/store';

/** Declared once, then bound to the menus, the keys and the palette. */
export interface Command {
  /** Its group, a dot and a name, such as `file.save`. */
  readonly id: string;
  /** As in a menu: `Save As…`. */
  readonly title: string;
  /** In Electron's notation, such as `CmdOrCtrl+Shift+S`. Of commands that share keys, the first enabled one runs. */
  readonly keys?: string;
  /** Always, if absent. */
  readonly enabled?: (state: AppState) => boolean;
  readonly checked?: (state: AppState) => boolean;
  /** What it throws is shown to the user. */
  readonly run: (state: AppState) => unknown;
}

export function isEnabled(command: Command, state: AppState): boolean {
  return command.enabled?.(state) ?? true;
}
