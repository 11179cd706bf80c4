import type { ReactElement } from 'react';
import { Palette } from '../commands/Palette';
import { hasDocument } from '../documents/documents-slice';
import { EditorArea } from '../editor/EditorArea';
import { Notices } from '../notices/Notices';
import { NameDialog } from '../runs/configurations/NameDialog';
import { useStore } from '../store/store';
import { BottomBar } from './BottomBar';
import { DockSplit } from './DockSplit';
import { DropTarget } from './DropTarget';
import { PictureDock } from './PictureDock';
import { SideBar } from './SideBar';
import { StatusBar } from './StatusBar';
import { TopBar } from './TopBar';
import styles from './Workbench.module.css';

export function Workbench(): ReactElement {
  const side = useStore((state) => state.side);
  const bottom = useStore((state) => state.bottom);
  const updateSide = useStore((state) => state.updateSide);
  const updateBottom = useStore((state) => state.updateBottom);
  const pictures = useStore((state) => state.pictures);
  const updatePictures = useStore((state) => state.updatePictures);
  const maximised = useStore((state) => state.maximised);
  const hasModel = useStore(hasDocument);
  const paletteOpen = useStore((state) => state.paletteOpen);
  return (
    <div className={styles.workbench}>
      <TopBar />
      <main data-maximised={maximised && hasModel}>
        <DockSplit
          edge="right"
          label="pictures"
          dock={{ ...pictures, open: pictures.open && hasModel }}
          minSize={320}
          minRest={520}
          onChange={updatePictures}
          docked={<PictureDock />}
        >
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
              minSize={232}
              onChange={updateSide}
              docked={<SideBar />}
            >
              <EditorArea />
            </DockSplit>
          </DockSplit>
        </DockSplit>
      </main>
      <StatusBar />
      {paletteOpen && <Palette />}
      <NameDialog />
      <Notices />
      <DropTarget />
    </div>
  );
}
