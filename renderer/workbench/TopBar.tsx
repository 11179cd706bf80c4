import { PanelBottom, PanelLeft, PanelRight, Search, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { keysOf, runCommand } from '../commands/dispatch';
import { MenuBar } from '../commands/MenuBar';
import { IconButton } from '../controls/IconButton';
import { host } from '../host/current';
import { RunBar } from '../run/RunBar';
import styles from './Workbench.module.css';

const BUTTONS: readonly { id: string; label: string; icon: LucideIcon }[] = [
  { id: 'view.palette', label: 'Command palette', icon: Search },
  { id: 'view.side', label: 'Toggle the side bar', icon: PanelLeft },
  { id: 'view.bottom', label: 'Toggle the bottom panel', icon: PanelBottom },
  { id: 'view.pictures', label: 'Toggle the pictures', icon: PanelRight },
];

export function TopBar(): ReactElement {
  return (
    <header className={styles.top}>
      {!host.window.hasNativeMenus && <MenuBar />}
      <div className={styles.run}>
        <RunBar />
      </div>
      <div className={styles.tools}>
        {BUTTONS.map(({ id, label, icon }) => (
          <IconButton
            key={id}
            icon={icon}
            label={label}
            title={`${label} (${keysOf(id)})`}
            onClick={() => runCommand(id)}
          />
        ))}
      </div>
    </header>
  );
}
