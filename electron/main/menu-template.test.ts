import { expect, test, vi } from 'vitest';
import { MENUS, menuTemplate } from './menu-template';

const SAVE = { kind: 'command', id: 'save', label: 'R&D', keys: 'CmdOrCtrl+S', enabled: true };
const menus = MENUS.parse([{ label: 'File', items: [SAVE, { kind: 'role', role: 'quit' }] }]);

test('shows a command with its keys, but leaves the keys to the page', () => {
  const onCommand = vi.fn();
  const [save] = menuTemplate(menus, 'linux', onCommand)[0].submenu;
  expect(save).toMatchObject({
    label: 'R&&D',
    accelerator: 'CmdOrCtrl+S',
    registerAccelerator: false,
  });
  save.click();
  expect(onCommand.mock.calls).toEqual([['save']]);
});

test('moves Quit to the application menu on macOS alone', () => {
  const [application, file] = menuTemplate(menus, 'darwin', vi.fn());
  expect(application).toEqual({ role: 'appMenu' });
  expect(file.submenu).toHaveLength(1);
  expect(menuTemplate(menus, 'win32', vi.fn())[0].submenu).toContainEqual({ role: 'quit' });
});

test('refuses a role that the page has no business with, at any depth', () => {
  const nested = { kind: 'submenu', label: '', items: [{ kind: 'role', role: 'toggleDevTools' }] };
  expect(MENUS.safeParse([{ label: '', items: [nested] }]).success).toBe(false);
});
