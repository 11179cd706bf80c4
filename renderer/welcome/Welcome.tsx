import { Command, FilePlus, FileText, Folder, FolderOpen, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import logo from '../../assets/icons/icon.svg';
import { keysOf, runCommand } from '../commands/dispatch';
import { ExampleList } from '../examples/ExampleList';
import { FileIcon } from '../explorer/FileIcon';
import { openEntries } from '../explorer/open-entries';
import { attempt } from '../notices/attempt';
import { useStore } from '../store/store';
import styles from './Welcome.module.css';

const MAX_RECENT = 5;

const STARTS: readonly { id: string; label: string; icon: LucideIcon }[] = [
  { id: 'file.newCfn', label: 'New cfn model', icon: FilePlus },
  { id: 'file.newWcsp', label: 'New wcsp model', icon: FilePlus },
  { id: 'file.open', label: 'Open a file…', icon: FileText },
  { id: 'file.openFolder', label: 'Open a folder…', icon: FolderOpen },
  { id: 'view.palette', label: 'All commands', icon: Command },
];

export function Welcome(): ReactElement {
  const recent = useStore((state) => state.recentFiles);
  return (
    <div className={styles.welcome}>
      <div className={styles.page}>
        <header className={styles.header}>
          <img src={logo} alt="" width={44} height={44} />
          <div>
            <h1>Minplus</h1>
            <p>Write, check and solve cost function networks.</p>
          </div>
        </header>
        <div>
          <h2>Start</h2>
          {STARTS.map(({ id, label, icon: Icon }) => (
            <button key={id} type="button" className={styles.link} onClick={() => runCommand(id)}>
              <Icon size={14} aria-hidden />
              <span>{label}</span>
              <kbd aria-hidden>{keysOf(id)}</kbd>
            </button>
          ))}
          {recent.length > 0 && <h2>Recent</h2>}
          {recent.slice(0, MAX_RECENT).map((entry) => (
            <button
              key={entry.id}
              type="button"
              title={entry.id}
              className={styles.link}
              onClick={() => attempt(() => openEntries([entry]))}
            >
              {entry.kind === 'folder' ? (
                <Folder size={14} aria-hidden />
              ) : (
                <FileIcon name={entry.name} />
              )}
              <span>{entry.name}</span>
            </button>
          ))}
        </div>
        <div>
          <h2>Run an example</h2>
          <ExampleList layout="cards" />
        </div>
      </div>
    </div>
  );
}
