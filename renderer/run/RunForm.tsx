import { ChevronRight, Copy } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { OPTION_GROUPS, OPTION_TABLE, type OptionGroup } from '../../core/run/option-table';
import { DEFAULT_OPTIONS } from '../../core/run/options';
import { Button } from '../controls/Button';
import { IconButton } from '../controls/IconButton';
import { activeDecomposition } from '../decomposition/decomposition-slice';
import { activeDocument } from '../documents/documents-slice';
import { ConfigurationMenu } from '../runs/configurations/ConfigurationMenu';
import { useStore } from '../store/store';
import { copyText } from './copy-text';
import { equivalentCommand } from './equivalent-command';
import { OptionField } from './OptionField';
import { isModified } from './options-slice';
import styles from './RunForm.module.css';

const OPEN_AT_FIRST: readonly OptionGroup[] = ['Limits', 'Search'];

export function RunForm(): ReactElement {
  return (
    <div role="form" aria-label="Solver options" className={styles.form}>
      <div className={styles.groups}>
        <ConfigurationMenu />
        {OPTION_GROUPS.map((group) => (
          <Group key={group} group={group} />
        ))}
      </div>
      <CommandLine />
    </div>
  );
}

function Group({ group }: { readonly group: OptionGroup }): ReactElement {
  const rows = OPTION_TABLE.filter((row) => row.group === group);
  const modified = useStore((state) => rows.filter((row) => isModified(state, row)).length);
  const [startsOpen] = useState(OPEN_AT_FIRST.includes(group) || modified > 0);
  return (
    <details open={startsOpen} className={styles.group}>
      <summary>
        <ChevronRight size={14} aria-hidden />
        {group}
        {modified > 0 && <span className={styles.count}>{modified} changed</span>}
      </summary>
      {rows.map((row) => (
        <OptionField key={row.key} row={row} />
      ))}
    </details>
  );
}

function CommandLine(): ReactElement {
  const fileName = useStore((state) => activeDocument(state)?.name ?? 'FILE');
  const options = useStore((state) => state.runOptions);
  const modified = useStore((state) => OPTION_TABLE.some((row) => isModified(state, row)));
  const setRunOptions = useStore((state) => state.setRunOptions);
  const imported = useStore((state) => activeDecomposition(state).imported?.name);
  const text = equivalentCommand(fileName, options, imported);
  return (
    <div className={styles.footer}>
      <div className={styles.caption}>
        <span>Command line</span>
        <Button variant="ghost" disabled={!modified} onClick={() => setRunOptions(DEFAULT_OPTIONS)}>
          Reset all
        </Button>
        <IconButton
          icon={Copy}
          label="Copy command line"
          onClick={() => void copyText(useStore.getState(), 'the command line', text)}
        />
      </div>
      <code className={styles.command}>
        {text
          .split(/( )/)
          .map((word, index) => (word === ' ' ? word : <span key={index}>{word}</span>))}
      </code>
    </div>
  );
}
