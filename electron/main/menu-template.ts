/** Turns the page's description of the menus into Electron's. */
import type { MenuItemConstructorOptions as NativeItem } from 'electron';
import * as z from 'zod/mini';
import type { Menu, MenuItem } from '../../renderer/host/host';

const ITEMS: z.ZodMiniType<MenuItem[]> = z.array(
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('separator') }),
    z.object({ kind: z.literal('submenu'), label: z.string(), items: z.lazy(() => ITEMS) }),
    z.object({
      kind: z.literal('role'),
      role: z.enum(['cut', 'copy', 'paste', 'togglefullscreen', 'quit']),
    }),
    z.object({
      kind: z.literal('command'),
      id: z.string(),
      label: z.string(),
      keys: z.optional(z.string()),
      enabled: z.boolean(),
      checked: z.optional(z.boolean()),
    }),
  ]),
);

export const MENUS = z.array(z.object({ label: z.string(), items: ITEMS }));

export function menuTemplate(
  menus: readonly Menu[],
  platform: NodeJS.Platform,
  onCommand: (id: string) => void,
): NativeItem[] {
  const mac = platform === 'darwin';

  function toSubmenu({ label, items }: Menu): NativeItem {
    // On macOS, Quit belongs to the application menu.
    const shown = items.filter((item) => !(mac && item.kind === 'role' && item.role === 'quit'));
    return { label: literal(label), submenu: shown.map(toItem) };
  }

  function toItem(item: MenuItem): NativeItem {
    switch (item.kind) {
      case 'separator':
        return { type: 'separator' };
      case 'submenu':
        return toSubmenu(item);
      case 'role':
        // Its usual F11 steps through a run.
        if (item.role === 'togglefullscreen' && !mac)
          return { role: item.role, accelerator: 'Ctrl+F11' };
        return { role: item.role };
      case 'command':
        return {
          id: item.id,
          label: literal(item.label),
          enabled: item.enabled,
          type: item.checked === undefined ? 'normal' : 'checkbox',
          checked: item.checked ?? false,
          accelerator: item.keys,
          // The page handles the keys. macOS registers them regardless, but offers its menus only
          // those keys whose default the page has not prevented, so each still fires once.
          registerAccelerator: false,
          click: () => onCommand(item.id),
        };
    }
  }

  const own = menus.map(toSubmenu);
  return mac ? [{ role: 'appMenu' }, ...own, { role: 'windowMenu' }] : own;
}

/** A lone ampersand, as in a file's name, would mark a mnemonic and vanish. */
function literal(label: string): string {
  return label.replaceAll('&', '&&');
}
