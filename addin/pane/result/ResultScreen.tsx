import { useMutation, useQuery } from '@tanstack/react-query';
import { useMemo, useState, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { fromApiBid } from '../../../shared/api/ladders';
import type { Award, Result } from '../../../shared/api/results';
import { demandByPeriod } from '../../../shared/auction/preview';
import { specify } from '../../../shared/auction/specification';
import { afterMaintenanceText } from '../../../shared/billing/after-maintenance';
import { timeLabel } from '../../../shared/calendar/market-time';
import { counted } from '../../../shared/wording';
import { resultPrices } from '../../sheets/ladder/summary';
import { markOwnBids } from '../../sync/earlier-bids';
import { curveQuery } from '../../sync/queries';
import { bidLabel, euros, mwAndEnergy, mwSpan, priceSpan } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { ContestList } from '../contests/ContestList';
import { ContestScreen } from '../contests/ContestScreen';
import { Finality } from '../contests/Finality';
import { contestsQuery } from '../contests/queries';
import { useUnawardedLadder } from '../contests/use-unawarded-ladder';
import { Receipts } from '../ladder/Receipts';
import { Action } from '../parts/Action';
import { AuctionFrame, type ScreenExtras } from '../parts/AuctionFrame';
import { DemandByHour } from '../parts/DemandByHour';
import { Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { VerifyScreen } from '../verify/VerifyScreen';

const MOST_LISTED = 30;

interface Props extends ScreenExtras {
  readonly auction: Auction;
  readonly result: Result;
  /** Only a participant has one. */
  readonly award: Award | undefined;
}

export function ResultScreen({ auction, result, award, children, ...extras }: Props): ReactElement {
  const connection = useConnection();
  const { desk, go } = useWorkspace();
  const specification = useMemo(() => specify(auction), [auction]);
  const curve = useQuery({
    ...curveQuery(connection, auction.id),
    enabled: auction.terms.publishesCurve,
  }).data;
  const demand = useMemo(
    () => curve && demandByPeriod(specification, markOwnBids(curve, award)),
    [specification, curve, award],
  );
  const [task, setTask] = useState<'contest' | 'verify'>();
  const pricesCents = resultPrices(result);
  const price = priceSpan(specification, pricesCents);
  const own = award?.bids.length ? award : undefined;
  const reduction =
    own && afterMaintenanceText(specification, auction.maintenance, result.periods, own.allocatedMw);
  const show = useMutation({
    mutationFn: (won: Award) => desk.sheetsOf(auction).showResult(result, won, reduction),
  });
  const unawarded = useUnawardedLadder(auction.id, award);
  const missing = unawarded && !unawarded.isWithdrawn ? unawarded.receipt : undefined;
  const isBidder = own !== undefined || unawarded !== null;
  const contests = useQuery({ ...contestsQuery(connection, auction.id), enabled: isBidder }).data ?? [];
  const isWaiting = contests.some(({ answer }) => answer === null);
  const contest = isBidder && !isWaiting ? (): void => setTask('contest') : undefined;
  const close = (): void => setTask(undefined);

  const actions = own ? (
    <Action isBusy={show.isPending} onClick={() => show.mutate(own)}>
      Open the result sheet
    </Action>
  ) : (
    extras.actions
  );
  if (task === 'contest')
    return <ContestScreen auction={auction} receipt={unawarded?.receipt} onClose={close} />;
  if (task === 'verify') return <VerifyScreen auction={auction} onContest={contest} onClose={close} />;

  return (
    <AuctionFrame
      auction={auction}
      actions={actions}
      onBack={() => go({ screen: 'auctions', phase: 'past' })}
    >
      <ErrorNotice error={show.error} />
      {award && (
        <Section title="Your result">
          {own ? (
            <Facts
              facts={{
                'You won': mwAndEnergy(specification, own.allocatedMw),
                Price: price,
                'Amount, net of VAT': euros(own.amount),
              }}
            />
          ) : missing ? (
            <Notice intent="error" title="Your ladder is not in this result">
              The server signed for version {missing.version}, with {counted(missing.bidCount, 'bid')}, on{' '}
              {timeLabel(Date.parse(missing.receivedAt), 'second')}. Verify the result, and save the evidence.
            </Notice>
          ) : (
            <Hint>Your company had no bids in this auction.</Hint>
          )}
          {reduction && <Hint>{reduction}</Hint>}
        </Section>
      )}
      <Finality auction={auction} onContest={contest} />
      <Action isSecondary onClick={() => setTask('verify')}>
        Verify the result
      </Action>
      {isBidder && <ContestList contests={contests} />}
      {award && demand && (
        <DemandByHour specification={specification} demand={demand} pricesCents={pricesCents} />
      )}
      {own && (
        <Section title="Your bids">
          <Rows
            label="Your bids"
            items={own.bids}
            limit={MOST_LISTED}
            row={(bid) => ({
              title: bidLabel(fromApiBid(bid)),
              aside: euros(bid.amount),
              detail: `${bid.reason}.${bid.rank === null ? '' : ` Rank ${bid.rank} in the curve.`}`,
            })}
          />
        </Section>
      )}
      <Section title="Public result">
        <Facts
          facts={{
            Price: price,
            Offered: mwSpan(result.periods.map((period) => period.offeredMw)),
            Requested: mwSpan(result.periods.map((period) => period.requestedMw)),
            Allocated: mwSpan(result.periods.map((period) => period.allocatedMw)),
            Bidders: result.bidders,
            Winners: result.winners,
            'Congestion income': euros(result.congestionIncome),
          }}
        />
      </Section>
      <Receipts auction={auction} />
      {!award && !children && demand && (
        <DemandByHour specification={specification} demand={demand} pricesCents={pricesCents} />
      )}
      {children}
    </AuctionFrame>
  );
}
