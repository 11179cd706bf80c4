import type { ReactElement } from 'react';
import { runCommand } from '../commands/dispatch';
import { Banner } from '../controls/Banner';
import { Button } from '../controls/Button';
import { workspace } from '../documents/current-workspace';
import { keepOwnText, reloadFromDisk } from '../documents/disk-changes';
import { activeDocument } from '../documents/documents-slice';
import { attempt } from '../notices/attempt';
import { useStore } from '../store/store';

export function DocumentBanners(): ReactElement | null {
  const document = useStore(activeDocument);
  if (!document) return null;
  const { id, name, conflict, excerptOf } = document;
  return (
    <>
      {conflict === 'changed' && (
        <Banner
          tone="warning"
          actions={
            <>
              <Button onClick={() => keepOwnText(workspace, id)}>Keep my text</Button>
              <Button onClick={() => attempt(() => reloadFromDisk(workspace, id))}>Reload</Button>
            </>
          }
        >
          {name} has changed on disk. Reloading it drops your unsaved changes.
        </Banner>
      )}
      {conflict === 'deleted' && (
        <Banner
          tone="warning"
          actions={
            !excerptOf && <Button onClick={() => runCommand('file.save')}>Save it again</Button>
          }
        >
          {name} was deleted, or can no longer be read. Its text is kept here.
        </Banner>
      )}
      {excerptOf && (
        <Banner>
          This model is over 32 MB, so only its beginning is shown, read-only. Problems and Run
          cover all of it.
        </Banner>
      )}
    </>
  );
}
