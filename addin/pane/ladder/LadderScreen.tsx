import { Button, Spinner } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { LadderView } from '../../sheets/desk/auction-sheets';
import { isInStep, isPastGate, type Assessment } from '../../sheets/ladder/assess';
import { counted } from '../../wording';
import type { Position } from '../../workbook/workbook';
import { BidderStanding } from '../admission/BidderStanding';
import { AuctionFacts } from '../auctions/AuctionFacts';
import { SwitchUser } from '../demo/SwitchUser';
import { SlipWarnings } from '../guards/SlipWarnings';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { ButtonRow, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { FaultList } from './FaultList';
import { PreviewPanel } from './PreviewPanel';
import { Receipts } from './Receipts';
import { LadderOnServer } from './LadderOnServer';
import type { BiddingProps, Task } from './task';

interface Props extends BiddingProps {
  readonly view: LadderView;
  readonly onTask: (task: Task) => void;
}

/** Why there is nothing to submit. */
function obstacle(assessment: Assessment): string | null {
  if (assessment.faults.length > 0) return `Mend ${counted(assessment.faults.length, 'fault')} to submit`;
  if (assessment.bids.length === 0) return 'Type a bid into the sheet first';
  return isInStep(assessment) ? 'The server already has exactly these bids' : null;
}

export function LadderScreen({ server, sheets, view, onTask }: Props): ReactElement {
  const { auction } = server;
  const assessment = view.state === 'read' ? view.assessment : undefined;
  const review = useMutation({
    mutationFn: () => sheets.readForSubmission(),
    onSuccess: (reviewed) => {
      if (obstacle(reviewed) === null) onTask({ name: 'submit', reviewed });
    },
  });
  const work = useMutation({ mutationFn: (job: () => Promise<void>) => job() });
  const show = (cell?: Position): void => work.mutate(() => sheets.show('ladderSheetId', cell));
  const isSubmitted = assessment !== undefined && assessment.bids.length > 0 && isInStep(assessment);

  // Never disabled by what was last read: a bid may still be in the cell editor, or wait for a recalculation.
  const actions = !isPastGate(auction) && (
    <>
      {isSubmitted && (
        <SwitchUser to="operator" auctionId={auction.id}>
          Demo: close the gate as the operator
        </SwitchUser>
      )}
      <Action
        isSecondary={!assessment || obstacle(assessment) !== null}
        isBusy={review.isPending}
        onClick={() => review.mutate()}
      >
        Review and submit
      </Action>
    </>
  );
  const blocked = review.data && assessment && obstacle(review.data) !== null ? obstacle(assessment) : null;

  return (
    <AuctionFrame
      auction={auction}
      actions={
        actions && (
          <>
            {blocked && <Notice intent="warning">{blocked}.</Notice>}
            {actions}
          </>
        )
      }
    >
      {view.state === 'unreadable' ? (
        <Notice intent="error">{view.message}</Notice>
      ) : (
        <ErrorNotice error={review.error ?? work.error} />
      )}
      {view.state === 'read' && view.unwritten && (
        <Notice intent="warning" title="The sheet's statuses are out of date">
          {view.unwritten}
        </Notice>
      )}
      {assessment && <SlipWarnings assessment={assessment} onSelect={show} />}
      <FaultList faults={assessment?.faults ?? []} onSelect={show} />
      <LadderOnServer server={server} sheets={sheets} assessment={assessment} onTask={onTask} />
      {!isPastGate(auction) && <BidderStanding ladders={[{ auction, bids: assessment?.bids ?? [] }]} />}
      {view.state === 'reading' && <Spinner size="small" label="Reading the sheet" />}
      <ButtonRow>
        <Button size="small" disabled={!assessment} onClick={() => onTask({ name: 'builder' })}>
          Build a ladder
        </Button>
        <Button size="small" disabled={!assessment} onClick={() => onTask({ name: 'load-ladder' })}>
          Load bids
        </Button>
        {assessment?.specification.isHourly && (
          <Button
            size="small"
            disabledFocusable={work.isPending}
            onClick={() => work.mutate(() => sheets.addStep())}
          >
            Add a step
          </Button>
        )}
        <Button size="small" onClick={() => onTask({ name: 'backtest' })}>
          Backtest
        </Button>
        <Button size="small" disabled={!assessment} onClick={() => onTask({ name: 'standing' })}>
          Standing ladder
        </Button>
        <Button size="small" onClick={() => show()}>
          Show the sheet
        </Button>
      </ButtonRow>
      {assessment && <PreviewPanel assessment={assessment} onRivals={() => onTask({ name: 'rivals' })} />}
      <Receipts auction={auction} />
      <Section title="This auction">
        <AuctionFacts auction={auction} />
      </Section>
    </AuctionFrame>
  );
}
