/** Where the commands stand in the menus. */
import type { Menu, MenuItem } from '../host/host';
import type { AppState } from '../store/store';
import { isEnabled, type Command } from './command';

const SEPARATOR: MenuItem = { kind: 'separator' };

export function buildMenus(commands: readonly Command[], state: AppState): Menu[] {
  /** The commands with these ids, or of these groups if they end in a dot. */
  function items(...ids: string[]): MenuItem[] {
    return ids
      .flatMap((id) =>
        commands.filter((each) => (id.endsWith('.') ? each.id.startsWith(id) : each.id === id)),
      )
      .map((command) => ({
        kind: 'command',
        id: command.id,
        label: command.title,
        keys: command.keys,
        enabled: isEnabled(command, state),
        checked: command.checked?.(state),
      }));
  }

  return [
    {
      label: 'File',
      items: sections(
        items('file.newCfn', 'file.newWcsp'),
        [
          ...items('file.open', 'file.openFolder'),
          submenu('Open Recent', sections(items('recent.'), items('file.clearRecent'))),
          submenu('Open Example', items('example.')),
        ],
        items('file.save', 'file.saveAs', 'file.saveAll', 'file.useUtf8'),
        items('file.close', 'file.closeAll', 'file.closeFolder'),
        [{ kind: 'role', role: 'quit' }],
      ),
    },
    {
      label: 'Edit',
      items: sections(
        items('edit.undo', 'edit.redo'),
        (['cut', 'copy', 'paste'] as const).map((role) => ({ kind: 'role', role })),
        items('edit.selectAll', 'edit.comment'),
        items('edit.find', 'edit.replace'),
      ),
    },
    {
      label: 'View',
      items: sections(
        items('view.palette'),
        items('show.'),
        items('view.side', 'view.bottom', 'view.pictures', 'view.inspector', 'view.maximise'),
        [submenu('Theme', items('theme.')), { kind: 'role', role: 'togglefullscreen' }],
      ),
    },
    { label: 'Go', items: sections(items('go.'), items('tab.')) },
    {
      label: 'Decomposition',
      items: sections(
        items('decomposition.show.'),
        items('decomposition.step.', 'decomposition.root'),
        items('decomposition.solve', 'decomposition.method.'),
        items('decomposition.file.'),
      ),
    },
    {
      label: 'Run',
      items: sections(items('run.'), items('runs.file.'), items('runs.history.'), [
        submenu('Export Run', items('runs.export.')),
        submenu('Configurations', items('runs.configure.')),
        submenu('What If', items('what-if.')),
      ]),
    },
    {
      label: 'Debug',
      items: sections(items('debug.step.'), items('debug.break.'), items('debug.why.')),
    },
  ];
}

function submenu(label: string, items: MenuItem[]): MenuItem {
  return { kind: 'submenu', label, items };
}

function sections(...groups: MenuItem[][]): MenuItem[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index === 0 ? group : [SEPARATOR, ...group]));
}

/** For menus drawn in the page, where nothing would carry out the platform's items. */
export function withoutRoles(items: readonly MenuItem[]): MenuItem[] {
  return items
    .filter(({ kind }) => kind !== 'role')
    .filter(
      (item, index, all) =>
        item.kind !== 'separator' || (all[index + 1] ?? SEPARATOR).kind !== 'separator',
    );
}
