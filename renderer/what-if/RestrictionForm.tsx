import { Plus } from 'lucide-react';
import { useMemo, useState, type ReactElement, type SyntheticEvent } from 'react';
import { SIGNS, type Sign } from '../../core/run/restriction-text';
import { IconButton } from '../controls/IconButton';
import { Select } from '../controls/Select';
import { NameField } from './NameField';
import { nameOperation, resolve, type NamedRestriction } from './restrictions';
import { useSelectedVariable } from './use-selected-variable';
import { findVariable, MISSING, suggestNames, suggestValues, type Vocabulary } from './vocabulary';
import styles from './WhatIf.module.css';
import { SIGN_SYMBOLS } from './wording';

const CHOICES = SIGNS.map((value) => ({ value, label: SIGN_SYMBOLS[value] }));

interface RestrictionFormProps {
  readonly vocabulary: Vocabulary;
  readonly sign: Sign;
  readonly onSign: (sign: Sign) => void;
  readonly onAdd: (restriction: NamedRestriction) => void;
}

/** Selecting a variable in any view fills in its name. */
export function RestrictionForm(props: RestrictionFormProps): ReactElement {
  const { vocabulary, sign, onSign, onAdd } = props;
  const { variables, version } = vocabulary;
  const names = useMemo(() => variables.map(({ name }) => name), [variables]);
  const selected = useSelectedVariable(version);
  const [typed, setTyped] = useState({ variable: '', value: '' });
  const [fault, setFault] = useState<string | null>(null);
  const [followed, setFollowed] = useState<number>();
  if (selected !== followed) {
    setFollowed(selected);
    if (selected !== undefined) setTyped({ variable: names[selected], value: '' });
  }
  const chosen = findVariable(variables, typed.variable.trim());

  function type(change: Partial<typeof typed>): void {
    setTyped({ ...typed, ...change });
    setFault(null);
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const named = { variable: typed.variable.trim(), sign, value: typed.value.trim() };
    const resolved = resolve(variables, named);
    if ('fault' in resolved) return setFault(resolved.fault);
    onAdd(nameOperation(variables, resolved.operation));
    type({ value: '' });
  }

  return (
    <form aria-label="New restriction" className={styles.form} onSubmit={submit}>
      <div className={styles.line}>
        <NameField
          label="Variable"
          className={styles.wide}
          value={typed.variable}
          suggestions={suggestNames(names, typed.variable)}
          onChange={(variable) => type({ variable })}
        />
        <Select
          aria-label="Kind of restriction"
          title="= fixes a value and ≠ forbids it, also by a click in the grid"
          className={styles.sign}
          value={sign}
          options={CHOICES}
          onChange={onSign}
        />
        <NameField
          label="Value"
          className={styles.wide}
          value={typed.value}
          suggestions={chosen === MISSING ? [] : suggestValues(variables[chosen], typed.value)}
          onChange={(value) => type({ value })}
        />
        <IconButton
          type="submit"
          icon={Plus}
          label="Add restriction"
          disabled={typed.variable === '' || typed.value === ''}
        />
      </div>
      {fault !== null && (
        <p role="alert" className={styles.fault}>
          {fault}
        </p>
      )}
    </form>
  );
}
