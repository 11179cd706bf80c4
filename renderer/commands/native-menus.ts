import { host } from '../host/current';
import { useStore, type AppState } from '../store/store';
import { commandTable } from './command-table';
import { runCommand } from './dispatch';
import { buildMenus } from './menus';

/** The host is told only of real changes, since replacing a native menu closes it. */
export function bindNativeMenus(): void {
  let shown = '';
  function update(state: AppState): void {
    const menus = buildMenus(commandTable(state), state);
    const description = JSON.stringify(menus);
    if (description === shown) return;
    shown = description;
    host.window.setMenus(menus, runCommand);
  }
  update(useStore.getState());
  useStore.subscribe(update);
}
