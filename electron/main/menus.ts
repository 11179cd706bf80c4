import { Menu as NativeMenu } from 'electron';
import type { Menu } from '../../renderer/host/host';
import { menuTemplate } from './menu-template';

export function showMenus(menus: readonly Menu[], onCommand: (id: string) => void): void {
  const template = menuTemplate(menus, process.platform, onCommand);
  NativeMenu.setApplicationMenu(NativeMenu.buildFromTemplate(template));
}

/** Holds the menu bar's place until the page describes it, so that the layout does not jump. */
export function showStartMenu(): void {
  showMenus([{ label: 'File', items: [{ kind: 'role', role: 'quit' }] }], () => undefined);
}
