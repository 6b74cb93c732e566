import { Link } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { StandingEntry } from '../../../shared/api/guards';
import { fromApiBid, toApiBid } from '../../../shared/api/ladders';
import { requestedMwByPeriod } from '../../../shared/auction/amounts';
import { compareLadders } from '../../../shared/auction/ladder';
import { specify } from '../../../shared/auction/specification';
import { readDelivery } from '../../../shared/calendar/delivery';
import { timeLabel } from '../../../shared/calendar/market-time';
import { fitStanding, isSameKind, kindTitle } from '../../../shared/guards/standing';
import type { Assessment } from '../../sheets/ladder/assess';
import { counted, euros, mwAndEnergy, priceSpan } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { SlipWarnings } from '../guards/SlipWarnings';
import type { BiddingProps } from '../ladder/task';
import { Action } from '../parts/Action';
import { AuctionFrame } from '../parts/AuctionFrame';
import { Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { OpenAuctionsField } from './OpenAuctionsField';
import { STANDING, standingListQuery, standingQuery } from './queries';

function obstacle({ faults, bids }: Assessment): string | null {
  if (faults.length > 0) return `Mend ${counted(faults.length, 'fault')} in the sheet first.`;
  return bids.length === 0 ? 'Type a bid into the sheet first.' : null;
}

function Review({ reviewed }: { readonly reviewed: Assessment }): ReactElement {
  const { specification, bids, worstCase, hiddenBids, server } = reviewed;
  const hours = specification.offeredMw.length;
  return (
    <>
      <SlipWarnings assessment={reviewed} />
      {specification.isHourly && hours !== 24 && (
        <Notice intent="warning" title={`This day has ${hours} hours`}>
          {hours === 23
            ? 'Other days will get no hourly bid for 02:00.'
            : 'Other days get only the first 02:00.'}
        </Notice>
      )}
      <Facts
        facts={{
          'For every': kindTitle(server.auction),
          Bids: String(bids.length) + (hiddenBids > 0 ? `, ${hiddenBids} in hidden rows` : ''),
          Requested: mwAndEnergy(specification, requestedMwByPeriod(specification, bids)),
          Prices: priceSpan(
            specification,
            bids.map((bid) => bid.priceCents),
          ),
          'Worst case here': euros(worstCase),
        }}
      />
    </>
  );
}

/** Makes the sheet's bids, as they are now, the standing ladder for auctions like this one. */
export function MakeStandingScreen({
  server: { auction },
  sheets,
  assessment,
  onClose,
}: BiddingProps & { readonly assessment: Assessment; readonly onClose: () => void }): ReactElement {
  const connection = useConnection();
  const { go } = useWorkspace();
  const [includesOpen, setIncludesOpen] = useState(false);
  const list = useQuery(standingListQuery(connection));
  const present = list.data?.find((entry) => isSameKind(entry, auction));

  const save = useMutation({
    mutationFn: async (shown: Assessment) => {
      const { bids, faults } = await sheets.readForSubmission();
      const { added, removed } = compareLadders(shown.bids, bids);
      if (faults.length + added.length + removed.length > 0)
        throw new Error('The sheet has just changed, so nothing was saved. Check the figures again.');
      const body = {
        sourceId: auction.id,
        bids: bids.map(toApiBid),
        replaces: present?.id ?? null,
        includesOpen,
      };
      await connection.call('setStandingLadder', { body });
      await connection.refetch([STANDING]);
    },
    onSuccess: () => go({ screen: 'area', area: 'standing-ladders' }),
  });
  const load = useMutation({
    mutationFn: async ({ id, delivery }: StandingEntry) => {
      const { bids } = await connection.cache.query(standingQuery(connection, id));
      await sheets.fill(
        fitStanding(bids.map(fromApiBid), readDelivery(delivery), specify(auction)).bids,
        'all',
      );
    },
    onSuccess: onClose,
  });
  const blocked = obstacle(assessment);

  return (
    <AuctionFrame
      auction={auction}
      onBack={onClose}
      actions={
        <>
          <ErrorNotice error={save.error ?? load.error ?? list.error} />
          <Action
            key={present?.id}
            isBusy={save.isPending}
            isDisabled={blocked !== null || !list.data}
            onClick={() => save.mutate(assessment)}
          >
            {present ? 'Replace the standing ladder' : 'Make it the standing ladder'}
          </Action>
        </>
      }
    >
      <Section title="Standing ladder">
        {present && (
          <Notice intent="info" title="Your company has one already">
            {counted(present.bidCount, 'bid')}, set by {present.setBy.name} on{' '}
            {timeLabel(Date.parse(present.setAt))}.{' '}
            <Link inline onClick={() => load.mutate(present)}>
              Overwrite my sheet with it
            </Link>
          </Notice>
        )}
        {blocked && <Notice intent="warning">{blocked}</Notice>}
        {!blocked && (
          <>
            <Review reviewed={assessment} />
            <OpenAuctionsField kind={auction} value={includesOpen} onChange={setIncludesOpen} />
          </>
        )}
        <Hint>
          Whenever such an auction opens, the server submits these figures in your name, with the workbook
          open or not. They bind unless you replace or withdraw them before the gate. Later changes to this
          sheet do not reach them.
        </Hint>
      </Section>
    </AuctionFrame>
  );
}
