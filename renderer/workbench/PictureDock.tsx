import { Maximize2, Minimize2, X } from 'lucide-react';
import { Suspense, type ReactElement } from 'react';
import { keysOf, runCommand } from '../commands/dispatch';
import { IconButton } from '../controls/IconButton';
import { TabbedPane } from '../controls/TabbedPane';
import { Inspector } from '../inspector/Inspector';
import { useStore } from '../store/store';
import { PICTURE_TABS } from './picture-tabs';
import styles from './Workbench.module.css';

const TABS = PICTURE_TABS.map(({ View, ...tab }) => ({
  ...tab,
  content: (
    <Suspense>
      <View />
    </Suspense>
  ),
}));

export function PictureDock(): ReactElement {
  const view = useStore((state) => state.pictures.view);
  const reveal = useStore((state) => state.revealPicture);
  return (
    <div className={styles.pictures}>
      <div className={styles.pictureGrid}>
        <TabbedPane
          label="Pictures"
          tabs={TABS}
          selected={view}
          onSelect={reveal}
          actions={<Actions />}
          keepHidden
        />
        <Inspector />
      </div>
    </div>
  );
}

function Actions(): ReactElement {
  const maximised = useStore((state) => state.maximised);
  const label = maximised ? 'Restore the layout' : 'Maximise the pictures';
  return (
    <>
      <IconButton
        icon={maximised ? Minimize2 : Maximize2}
        label={label}
        title={`${label} (${keysOf('view.maximise')})`}
        onClick={() => runCommand('view.maximise')}
      />
      <IconButton icon={X} label="Hide the pictures" onClick={() => runCommand('view.pictures')} />
    </>
  );
}
