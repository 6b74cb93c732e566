import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { auctionTitle } from '../../../shared/auction/title';
import { timeLabel } from '../../../shared/calendar/market-time';
import { checkOfferSheets, fillOfferSheets, unmarkOffers } from '../../sheets/offers/offer-sheets';
import type { OfferDraft } from '../../sheets/offers/read';
import { capitalised, counted, errorMessage, mwSpan, offerLabel } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { profileText } from '../parts/profile-text';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { withResold } from './queries';

function summary({ auction, offer, addsResold }: OfferDraft): string {
  const [periods, before] = [offer.maintenance.length, auction.maintenance.length];
  return [
    `${capitalised(offer.status)}: ${mwSpan(offer.offeredMw)}`,
    auction.resoldMw && `${mwSpan(auction.resoldMw)} resold are ${addsResold ? 'in it' : 'not added'}`,
    auction.offerStatus !== 'none' && `so far ${offerLabel(auction)}`,
    periods + before > 0 &&
      counted(periods, 'maintenance period') + (before > periods ? ` in place of ${before}` : ''),
    offer.contestUntil && `contest until ${timeLabel(Date.parse(offer.contestUntil))}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Hour by hour and period by period, since a span of MW hides a figure in the wrong cell. */
function details(draft: OfferDraft): ReactElement {
  const { offeredMw, maintenance } = draft.offer;
  const lines = [
    summary(draft),
    ...(new Set(offeredMw).size > 1 ? [profileText(offeredMw)] : []),
    ...maintenance.map(
      ({ from, to, offeredMw: mw }) =>
        `${mwSpan([mw])} remain from ${timeLabel(Date.parse(from))} to ${timeLabel(Date.parse(to))}`,
    ),
  ];
  return (
    <>
      {lines.map((line) => (
        <div key={line}>{line}</div>
      ))}
    </>
  );
}

interface Props {
  readonly drafts: readonly OfferDraft[];
  readonly onClose: () => void;
}

/** Confirms the offers, and then shows what became of each. */
export function OfferReview({ drafts, onClose }: Props): ReactElement {
  const connection = useConnection();
  const { desk } = useWorkspace();
  const updateSheets = useMutation({
    mutationFn: async (published: string[]) => {
      await unmarkOffers(desk, published);
      await connection.refetch(['auctions']);
      await fillOfferSheets(
        desk,
        await withResold(connection),
        connection.clock.now(),
        // A figure that went as typed may have the resold MW in it, so it gives way to the office's own.
        published.filter((id) => drafts.some(({ auction, addsResold }) => auction.id === id && addsResold)),
      );
    },
  });
  const publish = useMutation({
    mutationFn: async () => {
      const again = await checkOfferSheets(desk, await withResold(connection));
      const content = (some: readonly OfferDraft[]): string =>
        JSON.stringify(some.map(({ auction, offer }) => [auction.id, offer]));
      if (
        again.faults.offers.length + again.faults.maintenance.length > 0 ||
        content(again.drafts) !== content(drafts)
      ) {
        throw new Error(
          'The sheet or an offer has changed since this review, so nothing is published. Go back and review again.',
        );
      }
      const refusals = new Map<string, string>();
      for (const { auction, offer } of drafts) {
        await connection
          .call('publishOffer', { auctionId: auction.id, body: offer })
          .catch((error: unknown) => refusals.set(auction.id, errorMessage(error)));
      }
      return refusals;
    },
    onSuccess: (refusals) =>
      updateSheets.mutate(drafts.map(({ auction }) => auction.id).filter((id) => !refusals.has(id))),
  });
  const refusals = publish.data;
  return (
    <Screen
      title={
        refusals
          ? `${drafts.length - refusals.size} of ${counted(drafts.length, 'offer')} published`
          : 'Check before you publish'
      }
      onBack={onClose}
      actions={
        refusals ? (
          <Action key="done" onClick={onClose}>
            Done
          </Action>
        ) : (
          <Action isBusy={publish.isPending} onClick={() => publish.mutate()}>
            Publish {counted(drafts.length, 'offer')}
          </Action>
        )
      }
    >
      <ErrorNotice error={publish.error ?? updateSheets.error} />
      <Rows
        label="Offers"
        items={drafts}
        row={(draft) => ({
          title: auctionTitle(draft.auction),
          aside: refusals && (refusals.has(draft.auction.id) ? '⚠ Not published' : '✓'),
          detail: refusals?.get(draft.auction.id) ?? details(draft),
        })}
      />
      {!refusals && (
        <Hint>
          All participants are told, and so is each bidder whose ladder asks for more than is now offered.
        </Hint>
      )}
    </Screen>
  );
}
