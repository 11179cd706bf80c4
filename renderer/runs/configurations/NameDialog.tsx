import { useState, type ReactElement } from 'react';
import { Button } from '../../controls/Button';
import { Dialog } from '../../controls/Dialog';
import { TextField } from '../../controls/TextField';
import { useStore } from '../../store/store';
import styles from './Configurations.module.css';
import { activeConfigurations, type NameRequest } from './configurations-slice';

const MAX_NAME_LENGTH = 60;

export function NameDialog(): ReactElement | null {
  const request = useStore((state) => state.configurationNameRequest);
  return request && <OpenDialog {...request} />;
}

function OpenDialog({ renaming }: NameRequest): ReactElement {
  const [text, setText] = useState(renaming ?? '');
  const name = text.trim();
  const replaces = useStore(
    (state) => name !== renaming && activeConfigurations(state).some((each) => each.name === name),
  );
  const { askConfigurationName, saveConfiguration, renameConfiguration } = useStore.getState();
  const close = (): void => askConfigurationName(null);
  const verb = renaming === null ? 'Save' : 'Rename';

  function accept(): void {
    if (name === '') return;
    if (renaming === null) saveConfiguration(name);
    else renameConfiguration(renaming, name);
    close();
  }

  return (
    <Dialog
      title={`${verb} the configuration`}
      onDismiss={close}
      actions={
        <>
          <Button variant="primary" disabled={name === ''} onClick={accept}>
            {replaces ? 'Replace' : verb}
          </Button>
          <Button onClick={close}>Cancel</Button>
        </>
      }
    >
      <label className={styles.field}>
        Name
        <TextField
          value={text}
          maxLength={MAX_NAME_LENGTH}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            accept();
          }}
        />
      </label>
      {replaces && 'This model already has a configuration of that name.'}
    </Dialog>
  );
}
