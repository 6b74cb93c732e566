import { Link } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { isFromStanding } from '../../../shared/guards/standing';
import { isInStep, isPastGate, type Assessment } from '../../sheets/ladder/assess';
import { bindingText } from '../../sheets/ladder/summary';
import { counted } from '../../wording';
import { waitingText } from '../auctions/waiting-text';
import { useStore, useWorkspace } from '../context';
import { Notice } from '../parts/Notice';
import { LostVersion } from '../restore/LostVersion';
import { Unconfirmed } from '../submit/Unconfirmed';
import type { BiddingProps, Task } from './task';

interface Props extends BiddingProps {
  readonly assessment?: Assessment;
  readonly onTask: (task: Task) => void;
}

function differenceText({ difference }: Assessment): string {
  const parts = [
    difference?.added.length && `${counted(difference.added.length, 'bid')} new or changed`,
    difference?.removed.length && `${counted(difference.removed.length, 'submitted bid')} no longer in it`,
  ].filter(Boolean);
  return `The sheet differs${parts.length > 0 ? `: ${parts.join(', ')}` : ''}.`;
}

function Binding({
  server: { auction, ladder },
  assessment,
  baseVersion,
  onTask,
}: Props & { readonly baseVersion: number }): ReactElement {
  if (isPastGate(auction)) {
    return (
      <Notice intent="info" title="The gate has closed">
        {bindingText(ladder)}. {waitingText(auction)}
      </Notice>
    );
  }
  if (!ladder?.receipt || ladder.bids.length === 0)
    return <Notice intent="info">{bindingText(ladder)}.</Notice>;

  const differs = assessment !== undefined && !isInStep(assessment);
  const isNewer = differs && ladder.version > baseVersion;
  const title = isFromStanding(ladder.receipt)
    ? 'Your standing ladder is placed'
    : isNewer
      ? `${ladder.receipt.submittedBy.name} has submitted meanwhile`
      : differs
        ? 'Changed since you submitted'
        : 'Submitted';
  return (
    <Notice intent={differs ? 'warning' : 'success'} title={title}>
      {bindingText(ladder)}. {differs && differenceText(assessment)}{' '}
      <Link inline onClick={() => onTask({ name: 'withdraw' })}>
        Withdraw
      </Link>
    </Notice>
  );
}

/** What the server holds, and whether the sheet agrees with it. */
export function LadderOnServer(props: Props): ReactElement {
  const { server, sheets } = props;
  const link = useStore(useWorkspace().desk.links.own).find(
    ({ auction }) => auction.id === server.auction.id,
  );
  const baseVersion = link?.baseVersion ?? 0;
  const binding = (
    <>
      {server.ladder && server.ladder.version < baseVersion && <LostVersion version={baseVersion} />}
      <Binding {...props} baseVersion={baseVersion} />
    </>
  );
  if (!link?.unconfirmedKey) return binding;
  return (
    <Unconfirmed server={server} sheets={sheets} idempotencyKey={link.unconfirmedKey}>
      {binding}
    </Unconfirmed>
  );
}
