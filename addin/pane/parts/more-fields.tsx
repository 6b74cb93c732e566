import { Checkbox, Field, Textarea } from '@fluentui/react-components';
import type { ReactElement } from 'react';

interface Props<T> {
  readonly label: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
  readonly hint?: string;
  readonly error?: string | undefined;
}

export function LongTextField({ label, hint, error, value, onChange }: Props<string>): ReactElement {
  return (
    <Field label={label} hint={error ? undefined : hint} validationMessage={error}>
      <Textarea rows={3} resize="vertical" value={value} onChange={(_, data) => onChange(data.value)} />
    </Field>
  );
}

export function CheckField({ label, hint, error, value, onChange }: Props<boolean>): ReactElement {
  return (
    <Field hint={error ? undefined : hint} validationMessage={error}>
      <Checkbox label={label} checked={value} onChange={(_, { checked }) => onChange(checked === true)} />
    </Field>
  );
}
