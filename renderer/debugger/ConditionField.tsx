import { useId, useState, type ReactElement } from 'react';
import { TextField } from '../controls/TextField';
import styles from './Debug.module.css';

interface ConditionFieldProps<Value> {
  readonly label: string;
  readonly help: string;
  readonly placeholder: string;
  readonly value: Value;
  /** Undefined for a wrong text. */
  readonly parse: (text: string) => Value | undefined;
  readonly expected: string;
  /** Waits for Enter or for the focus to leave, where half a number would do harm. */
  readonly deferred?: boolean;
  readonly onChange: (value: Value) => void;
}

export function ConditionField<Value extends string | number | null>({
  label,
  help,
  placeholder,
  value,
  parse,
  expected,
  deferred = false,
  onChange,
}: ConditionFieldProps<Value>): ReactElement {
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const invalid = typed !== null && parse(typed) === undefined;

  function apply(text: string): void {
    const parsed = parse(text);
    if (parsed !== undefined && parsed !== value) onChange(parsed);
  }

  function finish(): void {
    if (typed === null || invalid) return;
    apply(typed);
    setTyped(null);
  }

  return (
    <div className={styles.setting} title={help}>
      <label htmlFor={id}>{label}</label>
      <TextField
        id={id}
        value={typed ?? value ?? ''}
        placeholder={placeholder}
        aria-invalid={invalid}
        onChange={({ target }) => {
          setTyped(target.value);
          if (!deferred) apply(target.value);
        }}
        onKeyDown={({ key }) => key === 'Enter' && finish()}
        onBlur={finish}
      />
      {invalid && <p role="alert">Expected {expected}.</p>}
    </div>
  );
}
