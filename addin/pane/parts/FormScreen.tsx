import type { ReactElement, ReactNode } from 'react';
import { Action } from './Action';
import { ErrorNotice } from './Notice';
import { Screen } from './Screen';
import type { Form } from './use-form';

interface Props {
  readonly title: string;
  readonly subtitle?: ReactNode;
  readonly form: Pick<Form<object, unknown>, 'submit' | 'isBusy' | 'error'>;
  /** The words on its one button. */
  readonly action: string;
  readonly onBack?: () => void;
  readonly children: ReactNode;
}

/** A screen that is one form. A refusal stands beside the button, so it never scrolls out of view. */
export function FormScreen({ form, action, ...screen }: Props): ReactElement {
  return (
    <Screen
      {...screen}
      onSubmit={form.submit}
      actions={
        <>
          <ErrorNotice error={form.error} />
          <Action isBusy={form.isBusy}>{action}</Action>
        </>
      }
    />
  );
}
