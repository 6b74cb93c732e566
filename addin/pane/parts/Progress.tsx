import { Field, ProgressBar } from '@fluentui/react-components';
import type { ReactElement } from 'react';

interface Props {
  readonly label: string;
  /** From 0 to 1, once it is known. */
  readonly share: number | undefined;
}

export function Progress({ label, share }: Props): ReactElement {
  return (
    <Field label={label} size="small">
      {/* An empty bar looks like a rule, so until something is done it runs without a value. */}
      <ProgressBar thickness="large" value={share === 0 ? undefined : share} />
    </Field>
  );
}
