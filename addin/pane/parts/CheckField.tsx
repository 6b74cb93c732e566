import { Checkbox, Field } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { FieldProps } from './fields';

export function CheckField({ label, hint, error, value, onChange }: FieldProps<boolean>): ReactElement {
  return (
    <Field hint={error ? undefined : hint} validationMessage={error}>
      <Checkbox label={label} checked={value} onChange={(_, { checked }) => onChange(checked === true)} />
    </Field>
  );
}
