import { Crosshair, Download, Filter, Flame, Palette, Waypoints } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { IconButton } from '../controls/IconButton';
import { Select } from '../controls/Select';
import { selectionAt } from '../selection/selection-slice';
import { useStore } from '../store/store';
import { CommandMenu } from './CommandMenu';
import { hasSearchToShow } from './graph-commands';
import type { ShownPicture } from './graph-service';
import { GraphSearch } from './GraphSearch';
import styles from './GraphView.module.css';

const PICTURES = [
  { value: 'automatic', label: 'Automatic' },
  { value: 'graph', label: 'Graph' },
  { value: 'clusters', label: 'Clusters' },
  { value: 'matrix', label: 'Matrix' },
] as const;

export function GraphToolbar({ shown }: { readonly shown: ShownPicture }): ReactElement {
  const picture = useStore((state) => state.graphSettings.picture);
  const hasSelection = useStore((state) => selectionAt(state, shown.version) !== null);
  const hasSearch = useStore(hasSearchToShow);
  const failures = useStore((state) => state.graphSettings.failures);
  const isMatrix = shown.picture.kind === 'matrix';
  return (
    <div role="toolbar" aria-label="Graph" className={styles.toolbar}>
      <GraphSearch id={shown.id} version={shown.version} />
      <Select
        aria-label="Picture"
        value={picture}
        options={PICTURES}
        onChange={(value) => runCommand(`graph.picture.${value}`)}
      />
      <IconButton
        icon={Crosshair}
        label="Focus on the selection"
        disabled={!hasSelection}
        onClick={() => runCommand('graph.focus')}
      />
      <CommandMenu icon={Filter} label="Filter" sections={['graph.arity.', 'graph.kind.']} />
      <CommandMenu
        icon={Waypoints}
        label="Layout"
        sections={['graph.primal', 'graph.layout.', 'graph.layOut']}
        disabled={isMatrix}
      />
      <CommandMenu
        icon={Palette}
        label="Colour and size"
        sections={['graph.colour.', 'graph.size.']}
        disabled={isMatrix}
      />
      <IconButton
        icon={Flame}
        label="Colour by failures"
        title={hasSearch ? 'Colour by failures' : 'Run the model to see where its search fails'}
        aria-pressed={failures && hasSearch}
        disabled={!hasSearch}
        onClick={() => runCommand('graph.failures')}
      />
      <CommandMenu icon={Download} label="Export the graph" sections={['graph.export.']} />
    </div>
  );
}
