import { Download, LocateFixed, Maximize, Minus, Plus, Triangle } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { IconButton } from '../controls/IconButton';
import { Menu } from '../controls/Menu';
import { SegmentedControl } from '../controls/SegmentedControl';
import { Select } from '../controls/Select';
import { useStore } from '../store/store';
import styles from './SearchTree.module.css';
import { COLOURINGS, TREE_COMMANDS, TREE_PAGES } from './tree-commands';
import { isLaidOut } from './tree-slice';

const EXPORTS = TREE_COMMANDS.filter(({ id }) => id.startsWith('tree.export.')).map(
  ({ id, title }) => ({ label: title, onSelect: () => runCommand(id) }),
);

export function TreeToolbar(): ReactElement {
  const { page, colouring, follows, foldsBarren } = useStore((state) => state.treeSettings);
  return (
    <div role="toolbar" aria-label="Search tree" className={styles.toolbar}>
      <SegmentedControl
        label="Page"
        value={page}
        options={TREE_PAGES}
        onChange={(value) => runCommand(`tree.page.${value}`)}
      />
      {isLaidOut(page) && (
        <div className={styles.tools}>
          <Select
            aria-label="Colour by"
            title="Colour by"
            value={colouring}
            options={COLOURINGS}
            onChange={(value) => runCommand(`tree.colour.${value}`)}
          />
          <IconButton
            icon={LocateFixed}
            label="Follow the search"
            aria-pressed={follows}
            onClick={() => runCommand('tree.follows')}
          />
          <IconButton
            icon={Triangle}
            label="Fold subtrees with no solution"
            aria-pressed={foldsBarren}
            onClick={() => runCommand('tree.foldsBarren')}
          />
          <IconButton icon={Minus} label="Zoom out" onClick={() => runCommand('tree.zoomOut')} />
          <IconButton icon={Plus} label="Zoom in" onClick={() => runCommand('tree.zoomIn')} />
          <IconButton icon={Maximize} label="Fit" onClick={() => runCommand('tree.fit')} />
          <Menu
            align="end"
            trigger={<IconButton icon={Download} label="Export the tree" />}
            items={EXPORTS}
          />
        </div>
      )}
    </div>
  );
}
