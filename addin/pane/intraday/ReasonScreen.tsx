import type { ReactElement, ReactNode } from 'react';
import { FormScreen } from '../parts/FormScreen';
import { LongTextField } from '../parts/LongTextField';
import { Notice } from '../parts/Notice';
import { useCommand } from './use-command';

interface Props {
  readonly title: string;
  readonly subtitle?: ReactNode;
  readonly action: string;
  readonly send: (body: { reason: string }) => Promise<unknown>;
  readonly onBack: () => void;
  /** What will happen. */
  readonly children: ReactNode;
}

/** Confirms a TSO's measure, and asks why. */
export function ReasonScreen({ send, children, ...screen }: Props): ReactElement {
  const form = useCommand({ reason: '' }, send, screen.onBack);
  return (
    <FormScreen {...screen} form={form}>
      <Notice intent="warning">{children}</Notice>
      <LongTextField label="Reason" hint="Those concerned will read it." {...form.field('reason')} />
    </FormScreen>
  );
}
