import type { ReactElement } from 'react';
import { TabbedPane, type PaneTab } from '../controls/TabbedPane';
import { ExampleList } from '../examples/ExampleList';
import { FilesView } from '../explorer/FilesView';
import { OutlineView } from '../outline/OutlineView';
import { RunForm } from '../run/RunForm';
import { useStore } from '../store/store';
import type { SideView } from './layout-slice';
import styles from './Workbench.module.css';

const TABS: readonly PaneTab<SideView>[] = [
  { id: 'files', label: 'Files', content: <FilesView /> },
  { id: 'outline', label: 'Outline', content: <OutlineView /> },
  { id: 'run', label: 'Run', content: <RunForm /> },
  { id: 'examples', label: 'Examples', content: <ExampleList layout="rows" /> },
];

export function SideBar(): ReactElement {
  const view = useStore((state) => state.side.view);
  const reveal = useStore((state) => state.revealSideView);
  return (
    <div className={styles.side}>
      <TabbedPane label="Side bar" tabs={TABS} selected={view} onSelect={reveal} />
    </div>
  );
}
