import {
  BookOpen,
  Bug,
  Files,
  FlaskConical,
  History,
  ListTree,
  SlidersHorizontal,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { TabbedPane, type PaneTab } from '../controls/TabbedPane';
import { DebugView } from '../debugger/DebugView';
import { ExampleList } from '../examples/ExampleList';
import { FilesView } from '../explorer/FilesView';
import { OutlineView } from '../outline/OutlineView';
import { RunForm } from '../run/RunForm';
import { RunsView } from '../runs/RunsView';
import { useStore } from '../store/store';
import { WhatIfView } from '../what-if/WhatIfView';
import type { SideView } from './layout-slice';
import styles from './Workbench.module.css';

const TABS: readonly (PaneTab<SideView> & { icon: LucideIcon })[] = [
  { id: 'files', label: 'Files', icon: Files, content: <FilesView /> },
  { id: 'outline', label: 'Outline', icon: ListTree, content: <OutlineView /> },
  { id: 'run', label: 'Run', icon: SlidersHorizontal, content: <RunForm /> },
  { id: 'runs', label: 'Runs', icon: History, content: <RunsView /> },
  { id: 'debug', label: 'Debug', icon: Bug, content: <DebugView /> },
  { id: 'what-if', label: 'What if', icon: FlaskConical, content: <WhatIfView /> },
  { id: 'examples', label: 'Examples', icon: BookOpen, content: <ExampleList layout="rows" /> },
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
