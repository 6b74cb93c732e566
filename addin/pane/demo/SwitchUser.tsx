import { useMutation } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import type { Role } from '../../../shared/api/accounts';
import { demoAccountsQuery } from '../../sync/queries';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ErrorNotice } from '../parts/Notice';

interface Props {
  readonly to: Role;
  /** The next user starts at this auction. */
  readonly auctionId: string;
  readonly isSecondary?: boolean;
  readonly children: ReactNode;
}

/** In the demo, one person plays every part. */
export function SwitchUser({ to, auctionId, isSecondary, children }: Props): ReactElement | null {
  const connection = useConnection();
  const { session, go } = useWorkspace();
  const switchUser = useMutation({
    mutationFn: async () => {
      const { users, password } = await connection.cache.query(demoAccountsQuery(connection));
      const user =
        connection.previousUser?.role === to
          ? connection.previousUser
          : users.find(({ role }) => role === to);
      go({ screen: 'auction', auctionId });
      await connection.signIn({ email: user?.email ?? '', password });
    },
  });
  if (!session.server.demo) return null;
  return (
    <>
      <ErrorNotice error={switchUser.error} />
      <Action isSecondary={isSecondary} isBusy={switchUser.isPending} onClick={() => switchUser.mutate()}>
        {children}
      </Action>
    </>
  );
}
