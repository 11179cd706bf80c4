import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { IconButton } from '../controls/IconButton';
import { Count, TabbedPane, type PaneTab } from '../controls/TabbedPane';
import { LogView } from '../log/LogView';
import { ProblemCount, ProblemsView } from '../problems/ProblemsView';
import { ProgressView } from '../progress/ProgressView';
import { CompareView } from '../runs/compare/CompareView';
import { SolutionsView } from '../solutions/SolutionsView';
import { useSolutionCount } from '../solutions/use-solution-count';
import { useStore } from '../store/store';
import type { BottomPanel } from './layout-slice';

function SolutionCount(): ReactElement {
  return <Count value={useSolutionCount()} />;
}

const TABS: readonly PaneTab<BottomPanel>[] = [
  { id: 'progress', label: 'Progress', content: <ProgressView /> },
  { id: 'solutions', label: 'Solutions', badge: <SolutionCount />, content: <SolutionsView /> },
  { id: 'problems', label: 'Problems', badge: <ProblemCount />, content: <ProblemsView /> },
  { id: 'log', label: 'Log', content: <LogView /> },
  { id: 'compare', label: 'Compare', content: <CompareView /> },
];

export function BottomBar(): ReactElement {
  const view = useStore((state) => state.bottom.view);
  const reveal = useStore((state) => state.revealPanel);
  return (
    <TabbedPane
      label="Bottom panel"
      tabs={TABS}
      selected={view}
      onSelect={reveal}
      actions={
        <IconButton
          icon={ChevronDown}
          label="Hide the panel"
          onClick={() => runCommand('view.bottom')}
        />
      }
    />
  );
}
