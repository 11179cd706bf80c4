import { clipboard, nativeTheme } from 'electron';
import * as z from 'zod/mini';
import { MENUS } from './menu-template';
import { showMenus } from './menus';
import type { Page } from './page';
import { THEME } from './window-state';

export function serveWindow(page: Page): void {
  page.answer('setMenus', [MENUS], (menus) => {
    showMenus(menus, (id) => page.notify('menuCommand', id));
  });
  page.answer('setTheme', [THEME], (theme) => {
    nativeTheme.themeSource = theme;
  });
  page.answer('copyText', [z.string()], (text) => clipboard.writeText(text));
}
