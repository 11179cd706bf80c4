import { clipboard, nativeTheme } from 'electron';
import { isMenus } from './menu-template';
import { showMenus } from './menus';
import type { Page } from './page';
import { isText } from './shapes';
import { isTheme } from './window-state';

export function serveWindow(page: Page): void {
  page.answer('setMenus', [isMenus], (menus) => {
    showMenus(menus, (id) => page.notify('menuCommand', id));
  });
  page.answer('setTheme', [isTheme], (theme) => {
    nativeTheme.themeSource = theme;
  });
  page.answer('copyText', [isText], (text) => clipboard.writeText(text));
}
