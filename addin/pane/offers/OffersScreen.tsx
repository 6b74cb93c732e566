import { Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { auctionTitle } from '../../../shared/auction/title';
import { timeLabel } from '../../../shared/calendar/market-time';
import { checkOfferSheets, fillOfferSheets } from '../../sheets/offers/offer-sheets';
import { offerLabel } from '../../wording';
import { AUCTIONS, useConnection, useWorkspace } from '../context';
import { FaultList } from '../ladder/FaultList';
import { isOfferOverdue } from '../office/duty';
import { Action } from '../parts/Action';
import { ButtonRow, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { useServerTime } from '../use-server-time';
import { LoadOffersScreen } from './LoadOffersScreen';
import { OfferReview } from './OfferReview';
import { offerableQuery, withResold } from './queries';

const MOST_LISTED = 12;

function DueOffers({ auctions }: { readonly auctions: readonly Auction[] }): ReactElement {
  const now = useServerTime();
  const due = auctions.filter(({ offerStatus }) => offerStatus !== 'final');
  if (auctions.length === 0) return <Hint>No auction takes an offer. Announce some from the calendar.</Hint>;
  if (due.length === 0)
    return <Hint>Every auction has its final offer. You can correct one until its gate.</Hint>;
  return (
    <Section title="Final offers to come">
      <Rows
        label="Final offers to come"
        items={due}
        limit={MOST_LISTED}
        row={(auction) => ({
          title: auctionTitle(auction),
          aside: isOfferOverdue(auction, now) && '⚠ Overdue',
          detail: `${offerLabel(auction)} · due ${timeLabel(Date.parse(auction.offerDueAt))}`,
        })}
      />
    </Section>
  );
}

export function OffersScreen(): ReactElement {
  const connection = useConnection();
  const { desk, go } = useWorkspace();
  const auctions = useQuery(offerableQuery(connection));
  const review = useMutation({
    mutationFn: async () => checkOfferSheets(desk, await withResold(connection)),
  });
  const open = useMutation({
    mutationFn: async () => {
      review.reset();
      await fillOfferSheets(desk, await withResold(connection), connection.clock.now());
      await desk.registers.show('offers');
    },
  });
  const [step, setStep] = useState<'choosing' | 'loaded'>();
  if (step === 'choosing' && auctions.data) {
    return (
      <LoadOffersScreen
        auctions={auctions.data}
        onClose={() => setStep(undefined)}
        onLoaded={() => {
          review.reset();
          setStep('loaded');
        }}
      />
    );
  }
  const isOpened = open.isSuccess || step === 'loaded';
  const reading = review.data;
  const hasFaults =
    reading !== undefined && reading.faults.offers.length + reading.faults.maintenance.length > 0;
  if (reading?.drafts.length && !hasFaults)
    return <OfferReview drafts={reading.drafts} onClose={review.reset} />;

  return (
    <Screen
      title="Offers"
      onBack={() => go(AUCTIONS)}
      actions={
        <>
          <Action isSecondary={isOpened} isBusy={open.isPending} onClick={() => open.mutate()}>
            {isOpened ? 'Refresh the offer sheet' : 'Open the offer sheet'}
          </Action>
          <Action isSecondary={!isOpened} isBusy={review.isPending} onClick={() => review.mutate()}>
            Review and publish
          </Action>
        </>
      }
    >
      <ErrorNotice error={review.error ?? open.error ?? auctions.error} />
      {step === 'loaded' && review.isIdle && (
        <Notice intent="success">
          The offers are in the sheet. Choose "Publish as" in their rows, then review.
        </Notice>
      )}
      {reading && !hasFaults && (
        <Notice intent="warning">No row is marked. Choose indicative or final under "Publish as".</Notice>
      )}
      {(['offers', 'maintenance'] as const).map((sheet) => (
        <FaultList
          key={sheet}
          where={` on the ${sheet} sheet`}
          faults={reading?.faults[sheet] ?? []}
          onSelect={(cell) => void desk.registers.show(sheet, cell).catch(review.reset)}
        />
      ))}
      {auctions.isPending && <Spinner size="small" label="Fetching the auctions" />}
      {Boolean(auctions.data?.length) && (
        <ButtonRow>
          <SmallButton onClick={() => setStep('choosing')}>Load offers from a file or cells</SmallButton>
        </ButtonRow>
      )}
      {auctions.data && <DueOffers auctions={auctions.data} />}
    </Screen>
  );
}
