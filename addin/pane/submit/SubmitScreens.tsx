import { Link } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { fromApiBid, type Ladder } from '../../../shared/api/ladders';
import { compareLadders } from '../../../shared/auction/ladder';
import type { Assessment } from '../../sheets/ladder/assess';
import { bindingText } from '../../sheets/ladder/summary';
import { counted } from '../../wording';
import { useConnection, useStore } from '../context';
import type { BiddingProps } from '../ladder/task';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { Hint } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Differences } from './Differences';
import { ReceiptScreen } from './ReceiptScreen';
import { RefusedScreen } from './RefusedScreen';
import { submitLadder } from './submit-ladder';
import { Summary } from './Summary';

interface Props extends BiddingProps {
  /** The reading of the sheet that the user confirms and that is sent; `null` to withdraw. */
  readonly reviewed: Assessment | null;
  readonly afterClearing: ReactElement | null;
  readonly onClose: () => void;
}

/** Confirmation, then a conflict to settle if there is one, then the receipt or the refusal. */
export function SubmitScreens({ server, sheets, reviewed, afterClearing, onClose }: Props): ReactElement {
  const connection = useConnection();
  const { auction } = server;
  const bids = reviewed?.bids ?? [];
  const view = useStore(sheets.view);
  // Fixed when the screen opens: a version that arrives later must come back as a conflict, and be seen.
  const [base] = useState(() => (reviewed ? (sheets.link?.baseVersion ?? 0) : (server.ladder?.version ?? 0)));
  const [theirs, setTheirs] = useState(
    server.ladder && server.ladder.version !== base ? server.ladder : null,
  );

  const submit = useMutation({
    mutationFn: () =>
      submitLadder(connection, sheets, { auctionId: auction.id, bids, baseVersion: theirs?.version ?? base }),
    onSuccess: (answer) => {
      if (answer.kind === 'conflict') setTheirs(answer.current);
      if (answer.kind === 'unconfirmed') onClose();
    },
  });
  const takeTheirs = useMutation({
    mutationFn: async (ladder: Ladder) => {
      await sheets.fill(ladder.bids.map(fromApiBid), 'all');
      await sheets.changeLink({ baseVersion: ladder.version });
    },
    onSuccess: onClose,
  });

  const answer = submit.data;
  // A ladder that raced the gate and lost: the refusal must be seen before the result.
  if (afterClearing && !submit.isPending && answer?.kind !== 'refused') return afterClearing;
  if (answer?.kind === 'received')
    return (
      <ReceiptScreen
        auction={auction}
        receipt={answer.receipt}
        isProven={answer.isProven}
        onClose={onClose}
      />
    );
  if (answer?.kind === 'refused')
    return <RefusedScreen auction={auction} bids={bids} problem={answer.problem} onClose={onClose} />;

  const since = reviewed && view.state === 'read' ? compareLadders(bids, view.assessment.bids) : null;
  const verb = reviewed ? `Submit ${counted(bids.length, 'bid')}` : 'Withdraw all bids';
  return (
    <AuctionFrame
      auction={auction}
      onBack={onClose}
      actions={
        <>
          {/* A new button for each version, so that a second click or Enter cannot answer a question unseen. */}
          <Action key={theirs?.version} isBusy={submit.isPending} onClick={() => submit.mutate()}>
            {theirs?.version && reviewed ? `Replace version ${theirs.version} with mine` : verb}
          </Action>
          {theirs && reviewed && (
            <Action isSecondary isBusy={takeTheirs.isPending} onClick={() => takeTheirs.mutate(theirs)}>
              Keep it, and overwrite my sheet
            </Action>
          )}
        </>
      }
    >
      <ErrorNotice error={submit.error ?? takeTheirs.error} />
      {theirs && (
        <>
          <Notice
            intent="warning"
            title={
              theirs.version < base
                ? `Version ${base} was lost`
                : `${theirs.receipt?.submittedBy.name ?? 'Someone'} has submitted meanwhile`
            }
          >
            {bindingText(theirs)}. Nothing of yours has replaced it.
          </Notice>
          <Differences theirs={theirs.bids.map(fromApiBid)} mine={bids} />
        </>
      )}
      {since && since.added.length + since.removed.length > 0 && (
        <Notice intent="warning" title="The sheet has changed since this review">
          Submitting sends the bids as they were.{' '}
          <Link inline onClick={onClose}>
            Go back to review again
          </Link>
        </Notice>
      )}
      {reviewed ? (
        <Summary reviewed={reviewed} />
      ) : (
        !theirs && (
          <Notice intent="warning" title="Withdraw your ladder?">
            {bindingText(server.ladder)}. If you submit these bids again later, they get a new time stamp.
          </Notice>
        )
      )}
      {reviewed && !theirs && Boolean(server.ladder?.bids.length) && (
        <Hint>This replaces the whole of version {base}.</Hint>
      )}
    </AuctionFrame>
  );
}
