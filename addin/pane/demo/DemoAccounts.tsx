import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Credentials, Role } from '../../../shared/api/accounts';
import { demoAccountsQuery } from '../../sync/queries';
import { useConnection } from '../context';
import { Action } from '../parts/Action';
import { ChoiceField } from '../parts/fields';
import { Hint, Pair, Section } from '../parts/Layout';

interface Props {
  readonly isBusy: boolean;
  readonly onPick: (credentials: Credentials) => void;
}

export function DemoAccounts({ isBusy, onPick }: Props): ReactElement | null {
  const accounts = useQuery(demoAccountsQuery(useConnection())).data;
  if (!accounts) return null;
  const { users, password } = accounts;
  const pickFirst = (role: Role, kind: 'participant' | 'office'): void =>
    onPick({
      email: users.find((user) => user.role === role && user.company.kind === kind)?.email ?? '',
      password,
    });
  const describe = (email: string): string => {
    const user = users.find((candidate) => candidate.email === email);
    return user ? `${user.name}, ${user.company.name}` : 'Choose…';
  };
  return (
    <Section title="Try the demo">
      <Hint>
        Bid for cross-border capacity from a sheet. The companies are fictional and their bids are generated.
      </Hint>
      <Action isDisabled={isBusy} onClick={() => pickFirst('trader', 'participant')}>
        Sign in as the demo trader
      </Action>
      <Action isSecondary isDisabled={isBusy} onClick={() => pickFirst('operator', 'office')}>
        Sign in as the demo operator
      </Action>
      <Pair>
        <Action isSecondary isDisabled={isBusy} onClick={() => pickFirst('finance', 'participant')}>
          Trader’s finance
        </Action>
        <Action isSecondary isDisabled={isBusy} onClick={() => pickFirst('finance', 'office')}>
          Office’s finance
        </Action>
      </Pair>
      <ChoiceField
        label="Or as someone else"
        value=""
        choices={['', ...users.map((user) => user.email)]}
        describe={describe}
        onChange={(email) => onPick({ email, password })}
      />
    </Section>
  );
}
