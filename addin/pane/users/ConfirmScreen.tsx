import type { ReactElement, ReactNode } from 'react';
import { useConnection } from '../context';
import { FormScreen } from '../parts/FormScreen';
import { Notice } from '../parts/Notice';
import { useForm } from '../parts/use-form';

interface Props<Reply> {
  readonly title: string;
  readonly action: string;
  readonly send: () => Promise<Reply>;
  readonly onDone: (reply: Reply) => void;
  readonly onBack: () => void;
  /** What will happen. */
  readonly children: ReactNode;
}

/** Asks before a command on an account. */
export function ConfirmScreen<Reply>({ send, onDone, children, ...screen }: Props<Reply>): ReactElement {
  const connection = useConnection();
  const form = useForm({}, send, async (reply) => {
    await connection.refetch(['accounts']);
    onDone(reply);
  });
  return (
    <FormScreen {...screen} form={form}>
      <Notice intent="warning">{children}</Notice>
    </FormScreen>
  );
}
