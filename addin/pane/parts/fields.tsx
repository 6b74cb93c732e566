import { Field, Input, Select, type InputProps } from '@fluentui/react-components';
import type { ReactElement } from 'react';

export interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
  readonly hint?: string;
  readonly error?: string | undefined;
}

type TextProps = FieldProps<string> & Pick<InputProps, 'type' | 'inputMode' | 'autoComplete' | 'placeholder'>;

export function TextField({ label, hint, error, onChange, ...input }: TextProps): ReactElement {
  return (
    <Field label={label} hint={error ? undefined : hint} validationMessage={error}>
      <Input {...input} onChange={(_, { value }) => onChange(value)} />
    </Field>
  );
}

type ChoiceProps<T extends string> = FieldProps<T> & {
  readonly choices: readonly T[];
  readonly describe?: (choice: T) => string;
};

export function ChoiceField<T extends string>({
  label,
  hint,
  error,
  value,
  onChange,
  choices,
  describe,
}: ChoiceProps<T>): ReactElement {
  return (
    <Field label={label} hint={hint} validationMessage={error}>
      <Select
        value={value}
        onChange={(_, data) => onChange(data.value as T)}
        select={{ style: { width: '100%', textOverflow: 'ellipsis' } }}
      >
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {describe?.(choice) ?? choice}
          </option>
        ))}
      </Select>
    </Field>
  );
}
