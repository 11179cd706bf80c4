import type { ReactElement } from 'react';
import { Palette } from '../commands/Palette';
import { EditorArea } from '../editor/EditorArea';
import { Notices } from '../notices/Notices';
import { useStore } from '../store/store';
import { BottomBar } from './BottomBar';
import { DockSplit } from './DockSplit';
import { DropTarget } from './DropTarget';
import { SideBar } from './SideBar';
import { StatusBar } from './StatusBar';
import { TopBar } from './TopBar';
import styles from './Workbench.module.css';

export function Workbench(): ReactElement {
  const side = useStore((state) => state.side);
  const bottom = useStore((state) => state.bottom);
  const updateSide = useStore((state) => state.updateSide);
  const updateBottom = useStore((state) => state.updateBottom);
  const paletteOpen = useStore((state) => state.paletteOpen);
  return (
    <div className={styles.workbench}>
      <TopBar />
      <main>
        <DockSplit
          edge="bottom"
          label="bottom panel"
          dock={bottom}
          minSize={120}
          onChange={updateBottom}
          docked={<BottomBar />}
        >
          <DockSplit
            edge="left"
            label="side bar"
            dock={side}
            minSize={200}
            onChange={updateSide}
            docked={<SideBar />}
          >
            <EditorArea />
          </DockSplit>
        </DockSplit>
      </main>
      <StatusBar />
      {paletteOpen && <Palette />}
      <Notices />
      <DropTarget />
    </div>
  );
}
