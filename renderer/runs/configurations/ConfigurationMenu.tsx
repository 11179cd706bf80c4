import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatFlags } from '../../../core/run/flags';
import { DEFAULT_OPTIONS } from '../../../core/run/options';
import { Button } from '../../controls/Button';
import { Menu, type MenuAction } from '../../controls/Menu';
import { hasDocument } from '../../documents/documents-slice';
import { useStore } from '../../store/store';
import styles from './Configurations.module.css';
import { activeConfigurations, isInUse } from './configurations-slice';

/** Picks, saves, renames and deletes the named sets of options of the active model. */
export function ConfigurationMenu(): ReactElement {
  const configurations = useStore(activeConfigurations);
  const runOptions = useStore((state) => state.runOptions);
  const enabled = useStore(hasDocument);
  const { setRunOptions, askConfigurationName, deleteConfiguration } = useStore.getState();
  const inUse = configurations.filter((each) => isInUse(each, runOptions));

  const choices = [{ name: 'Defaults', options: DEFAULT_OPTIONS }, ...configurations].map(
    ({ name, options }): MenuAction => ({
      label: name,
      hint: formatFlags(options).join(' '),
      onSelect: () => setRunOptions(options),
    }),
  );
  const changes = inUse.flatMap(({ name }): MenuAction[] => [
    { label: `Rename “${name}”…`, onSelect: () => askConfigurationName({ renaming: name }) },
    { label: `Delete “${name}”`, onSelect: () => deleteConfiguration(name) },
  ]);
  const save = {
    label: 'Save these options as…',
    onSelect: () => askConfigurationName({ renaming: null }),
  };
  const name = inUse.at(0)?.name;
  return (
    <Menu
      trigger={
        <Button
          variant="ghost"
          disabled={!enabled}
          aria-label={name === undefined ? 'Configuration' : `Configuration: ${name}`}
          title="Named sets of options for this model"
        >
          <span className={styles.name}>{name ?? 'Configuration'}</span>
          <ChevronDown size={14} aria-hidden />
        </Button>
      }
      items={[...choices, 'separator', save, ...changes]}
    />
  );
}
