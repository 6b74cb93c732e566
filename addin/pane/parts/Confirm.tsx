import type { ReactElement, ReactNode } from 'react';
import { useConnection } from '../context';
import { FormScreen } from './FormScreen';
import { useForm } from './use-form';

interface Props<Reply> {
  readonly title: string;
  readonly action: string;
  /** The queries that the command changes. */
  readonly topic: string;
  readonly send: () => Promise<Reply>;
  readonly onDone: (reply: Reply) => void;
  readonly onBack: () => void;
  readonly children: ReactNode;
}

/** Asks before a command, and is done only once the screen behind it shows the change. */
export function Confirm<Reply>({ topic, send, onDone, ...screen }: Props<Reply>): ReactElement {
  const connection = useConnection();
  const sendAndRefetch = async (): Promise<Reply> => {
    const reply = await send();
    await connection.refetch([topic]);
    return reply;
  };
  return <FormScreen {...screen} form={useForm({}, sendAndRefetch, onDone)} />;
}
