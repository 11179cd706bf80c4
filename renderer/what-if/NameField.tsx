import { useId, type ComponentProps, type ReactElement } from 'react';
import { TextField } from '../controls/TextField';

interface NameFieldProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  readonly label: string;
  readonly suggestions: readonly string[];
  readonly onChange: (text: string) => void;
}

export function NameField({ label, suggestions, onChange, ...rest }: NameFieldProps): ReactElement {
  const list = useId();
  return (
    <>
      <TextField
        aria-label={label}
        placeholder={label}
        list={list}
        onChange={(event) => onChange(event.target.value)}
        {...rest}
      />
      <datalist id={list}>
        {suggestions.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
