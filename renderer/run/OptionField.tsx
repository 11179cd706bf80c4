import { RotateCcw } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import type { OptionRow } from '../../core/run/option-table';
import { formatOption } from '../../core/run/option-text';
import { Checkbox } from '../controls/Checkbox';
import { IconButton } from '../controls/IconButton';
import { Select } from '../controls/Select';
import { TextField } from '../controls/TextField';
import { useStore } from '../store/store';
import styles from './OptionField.module.css';
import { isModified, optionError, optionText } from './options-slice';

export function OptionField({ row }: { readonly row: OptionRow }): ReactElement {
  const id = useId();
  const modified = useStore((state) => isModified(state, row));
  const error = useStore((state) => optionError(state, row));
  const setOption = useStore((state) => state.setOption);
  return (
    <div className={styles.option} data-modified={modified} title={`${row.flag}: ${row.help}`}>
      <label htmlFor={id}>{row.label}</label>
      {modified && (
        <IconButton
          icon={RotateCcw}
          label={`Reset ${row.flag}`}
          className={styles.reset}
          onClick={() => setOption(row, row.default)}
        />
      )}
      <Control id={id} row={row} invalid={error !== null} />
      <p id={`${id}-note`} role={error ? 'alert' : undefined} hidden={!error}>
        {error ?? row.help}
      </p>
    </div>
  );
}

interface ControlProps {
  readonly id: string;
  readonly row: OptionRow;
  readonly invalid: boolean;
}

function Control({ id, row, invalid }: ControlProps): ReactElement {
  const text = useStore((state) => optionText(state, row));
  const checked = useStore((state) => state.runOptions[row.key] === true);
  const setOption = useStore((state) => state.setOption);
  const typeOption = useStore((state) => state.typeOption);
  const shared = { id, className: styles.control, 'aria-describedby': `${id}-note` };
  switch (row.type.kind) {
    case 'switch':
      return <Checkbox {...shared} checked={checked} onChange={(on) => setOption(row, on)} />;
    case 'choice':
      return (
        <Select
          {...shared}
          value={text}
          options={row.type.choices.map(({ value, label }) => ({
            value: formatOption(value),
            label,
          }))}
          onChange={(chosen) => typeOption(row, chosen)}
        />
      );
    case 'integer':
    case 'number':
    case 'cost':
    case 'operations':
      return (
        <TextField
          {...shared}
          value={text}
          placeholder={row.placeholder}
          aria-invalid={invalid}
          onChange={(event) => typeOption(row, event.target.value)}
        />
      );
  }
}
