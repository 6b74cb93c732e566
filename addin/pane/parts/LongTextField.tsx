import { Field, Textarea } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { FieldProps } from './fields';

export function LongTextField({ label, hint, error, value, onChange }: FieldProps<string>): ReactElement {
  return (
    <Field label={label} hint={error ? undefined : hint} validationMessage={error}>
      <Textarea rows={3} resize="vertical" value={value} onChange={(_, data) => onChange(data.value)} />
    </Field>
  );
}
