import { useState, type ReactElement } from 'react';
import type { Transfer } from '../../../shared/api/secondary';
import { withThousands } from '../../../shared/units/quantities';
import { gridRegister } from '../../sheets/secondary/day-grid';
import { transferGrid } from '../../sheets/secondary/grids';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Facts } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { Confirm } from '../parts/Confirm';
import { SheetButton } from './SheetButton';
import { daysText, volumeText, when } from './words';

const ANSWERS = {
  acceptTransfer: ['Accept', 'The right becomes yours with all its duties. This cannot be undone.'],
  declineTransfer: ['Decline', 'The offer ends, and the other company is told.'],
  withdrawTransfer: ['Withdraw', 'The offer ends, and the other company is told.'],
} as const;
type Answer = keyof typeof ANSWERS;

function TransferFacts({ transfer }: { readonly transfer: Transfer }): ReactElement {
  return (
    <Facts
      facts={{
        From: transfer.transferor.name,
        To: transfer.transferee.name,
        Right: transfer.auctionTitle,
        Days: daysText(transfer),
        Capacity: volumeText(transfer),
        'Auction price': `${withThousands(transfer.price)} ${transfer.priceUnit}`,
      }}
    />
  );
}

function standing({ status, deadline, endedAt, reason }: Transfer): string {
  const texts = {
    pending: `Pending. It lapses unless it is accepted before ${when(deadline)}.`,
    accepted: `Accepted on ${when(endedAt ?? deadline)}. The MW have changed hands.`,
    declined: `Declined on ${when(endedAt ?? deadline)}.`,
    withdrawn: `Withdrawn on ${when(endedAt ?? deadline)}.`,
    lapsed: `Lapsed, since it was not accepted before ${when(deadline)}.`,
    void: `Void, since it could no longer be honoured. ${reason ?? ''}`,
  };
  return texts[status];
}

export function TransferScreen({
  transfer,
  onBack,
}: {
  readonly transfer: Transfer;
  readonly onBack: () => void;
}): ReactElement {
  const { call } = useConnection();
  const { role, company } = useWorkspace().session.user;
  const [answer, setAnswer] = useState<Answer>();
  const { id: transferId, status } = transfer;
  const close = (): void => setAnswer(undefined);

  if (answer && status === 'pending') {
    const [verb, effect] = ANSWERS[answer];
    return (
      <Confirm
        title={`${verb} this transfer?`}
        action={`${verb} the transfer`}
        topic="transfers"
        send={() => call(answer, { transferId })}
        onDone={close}
        onBack={close}
      >
        <Notice intent="warning">{effect}</Notice>
        <TransferFacts transfer={transfer} />
      </Confirm>
    );
  }
  const answers: Answer[] =
    transfer.transferee.id === company.id ? ['acceptTransfer', 'declineTransfer'] : ['withdrawTransfer'];
  return (
    <Screen
      title="Transfer"
      onBack={onBack}
      actions={
        role === 'trader' &&
        status === 'pending' &&
        answers.map((each) => (
          <Action key={each} isSecondary={each !== 'acceptTransfer'} onClick={() => setAnswer(each)}>
            {ANSWERS[each][0]}
          </Action>
        ))
      }
    >
      <Notice intent={status === 'accepted' ? 'success' : status === 'pending' ? 'info' : 'warning'}>
        {standing(transfer)}
      </Notice>
      <TransferFacts transfer={transfer} />
      <SheetButton
        sheetKey="transfer"
        register={async (now) => gridRegister(transferGrid(await call('getTransfer', { transferId }), now))}
      >
        Show its hours in a sheet
      </SheetButton>
    </Screen>
  );
}
