import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Posting, Transfer } from '../../../shared/api/secondary';
import { directionLabel } from '../../../shared/auction/title';
import { transfersRegister } from '../../sheets/secondary/lists';
import { capitalised } from '../../wording';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { ButtonRow, Hint, Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { BoardScreens } from './BoardScreens';
import { NewTransferScreen } from './NewTransferScreen';
import { transfersQuery } from './queries';
import { ResaleScreens } from './ResaleScreens';
import { SheetButton } from './SheetButton';
import { TransferScreen } from './TransferScreen';
import { daysText, sidesText, volumeText } from './words';

const TITLE = 'Transfers and resale';
const MOST_LISTED = 30;

type View =
  | { readonly screen: 'transfers' | 'resales' | 'board' }
  | { readonly screen: 'new'; readonly posting?: Posting }
  | { readonly screen: 'transfer'; readonly id: string };

interface ListProps {
  readonly title: string;
  readonly transfers: readonly Transfer[];
  readonly limit?: number;
  readonly onOpen: (transfer: Transfer) => void;
}

function TransferList({ title, transfers, limit, onOpen }: ListProps): ReactElement | null {
  const { company } = useWorkspace().session.user;
  if (transfers.length === 0) return null;
  return (
    <Section title={title}>
      <Rows
        label={title}
        items={transfers}
        limit={limit}
        row={(transfer) => ({
          title: sidesText(transfer, company.id),
          aside: capitalised(transfer.status),
          detail: `${directionLabel(transfer.direction)} · ${volumeText(transfer)} · ${daysText(transfer)}`,
          onClick: () => onOpen(transfer),
        })}
      />
    </Section>
  );
}

export function SecondaryScreens(): ReactElement {
  const { session, go } = useWorkspace();
  const { data: transfers, error } = useQuery(transfersQuery(useConnection()));
  const [view, setView] = useState<View>({ screen: 'transfers' });
  const home = (): void => setView({ screen: 'transfers' });
  const open = ({ id }: Transfer): void => setView({ screen: 'transfer', id });

  if (view.screen === 'resales') return <ResaleScreens onBack={home} />;
  if (view.screen === 'board')
    return <BoardScreens onBack={home} onAnswer={(posting) => setView({ screen: 'new', posting })} />;
  if (view.screen === 'new') {
    const back = (): void => setView({ screen: view.posting ? 'board' : 'transfers' });
    return <NewTransferScreen posting={view.posting} onBack={back} onDone={open} />;
  }
  if (!transfers) return <Fetching title={TITLE} error={error} onBack={() => go(MENU)} />;
  const shown = view.screen === 'transfer' && transfers.find(({ id }) => id === view.id);
  if (shown) return <TransferScreen transfer={shown} onBack={home} />;

  const pending = transfers.filter(({ status }) => status === 'pending');
  const incoming = pending.filter(({ transferee }) => transferee.id === session.user.company.id);
  return (
    <Screen
      title={TITLE}
      onBack={() => go(MENU)}
      actions={
        session.user.role === 'trader' && (
          <Action onClick={() => setView({ screen: 'new' })}>Offer a transfer</Action>
        )
      }
    >
      <ButtonRow>
        <SmallButton onClick={() => setView({ screen: 'resales' })}>Resales</SmallButton>
        <SmallButton onClick={() => setView({ screen: 'board' })}>Notice board</SmallButton>
      </ButtonRow>
      <TransferList title="Offered to you" transfers={incoming} onOpen={open} />
      <TransferList
        title="Waiting for an answer"
        transfers={pending.filter((each) => !incoming.includes(each))}
        onOpen={open}
      />
      <TransferList
        title="Earlier transfers"
        transfers={transfers.filter(({ status }) => status !== 'pending')}
        limit={MOST_LISTED}
        onOpen={open}
      />
      {transfers.length > 0 ? (
        <SheetButton sheetKey="transfers" register={(now) => transfersRegister(transfers, now)}>
          List all in a sheet
        </SheetButton>
      ) : (
        <Hint>
          No transfers yet. A trader can pass on a long-term right that is paid for, whole or in part.
        </Hint>
      )}
    </Screen>
  );
}
