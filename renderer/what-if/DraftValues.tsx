import { useMemo, useState, type ReactElement } from 'react';
import { valueName, type Variable } from '../../core/model/network';
import { Checkbox } from '../controls/Checkbox';
import { Select } from '../controls/Select';
import { TextField } from '../controls/TextField';
import { VirtualRows } from '../controls/VirtualRows';
import { filterVariables, type ValueFilter } from '../solutions/value-rows';
import { useStore } from '../store/store';
import type { Draft } from './draft';
import { NameField } from './NameField';
import { useSelectedVariable } from './use-selected-variable';
import { findValue, MISSING, suggestValues } from './vocabulary';
import styles from './WhatIf.module.css';

const ROW_HEIGHT = 28;
/** A value of a larger domain is typed. */
const MAX_LISTED_VALUES = 100;

interface DraftValuesProps {
  readonly draft: Draft;
  readonly version: number;
  readonly onChange: (variable: number, value: number) => void;
}

export function DraftValues({ draft, version, onChange }: DraftValuesProps): ReactElement {
  const { variables, values, original } = draft;
  const [filter, setFilter] = useState<ValueFilter>({ name: '', changesOnly: false });
  const listed = useMemo(
    () => filterVariables({ variables, values, previous: original }, filter),
    [variables, values, original, filter],
  );
  const selected = useSelectedVariable(version);
  const select = useStore((state) => state.select);
  const selectedRow = listed.indexOf(selected ?? MISSING);

  function renderRow(row: number): ReactElement {
    const index = listed[row];
    const variable = variables[index];
    const changed = values[index] !== original[index] && original[index] !== MISSING;
    return (
      <div key={index} role="listitem" className={styles.row} aria-current={index === selected}>
        <span
          className={styles.name}
          title={variable.name}
          onClick={() => select({ kind: 'variable', index }, { version, origin: 'what-if' })}
        >
          {variable.name}
        </span>
        {changed && <span className={styles.was}>{valueName(variable, original[index])} →</span>}
        <ValuePicker
          variable={variable}
          value={values[index]}
          onChange={(value) => onChange(index, value)}
        />
      </div>
    );
  }

  return (
    <div className={styles.values}>
      <div className={styles.row}>
        <TextField
          aria-label="Find a variable"
          placeholder="Find a variable"
          className={styles.wide}
          value={filter.name}
          onChange={(event) => setFilter({ ...filter, name: event.target.value })}
        />
        <Checkbox
          label="Changed"
          checked={filter.changesOnly}
          onChange={(changesOnly) => setFilter({ ...filter, changesOnly })}
        />
      </div>
      <VirtualRows
        role="list"
        aria-label="Edited values"
        count={listed.length}
        rowHeight={ROW_HEIGHT}
        reveal={selectedRow < 0 ? undefined : selectedRow}
        renderRow={renderRow}
      />
    </div>
  );
}

interface ValuePickerProps {
  readonly variable: Variable;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

function ValuePicker({ variable, value, onChange }: ValuePickerProps): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  const label = `Value of ${variable.name}`;
  if (variable.size <= MAX_LISTED_VALUES) {
    const options = Array.from({ length: variable.size }, (_, each) => ({
      value: each,
      label: valueName(variable, each),
    }));
    if (value === MISSING) options.unshift({ value, label: 'None' });
    return (
      <Select aria-label={label} className={styles.picker} {...{ value, options, onChange }} />
    );
  }

  function type(text: string): void {
    setTyped(text);
    const found = findValue(variable, text.trim());
    if (found !== MISSING) onChange(found);
  }

  return (
    <NameField
      label={label}
      className={styles.picker}
      value={typed ?? (value === MISSING ? '' : valueName(variable, value))}
      suggestions={typed === null ? [] : suggestValues(variable, typed)}
      aria-invalid={typed !== null && findValue(variable, typed.trim()) === MISSING}
      onChange={type}
      onBlur={() => setTyped(null)}
    />
  );
}
