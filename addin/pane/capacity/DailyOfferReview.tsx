import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { sumMw, withThousands } from '../../../shared/units/quantities';
import { fillOfferSheet, type OfferDraft } from '../../sheets/capacity/offer-sheet';
import { dayTitle } from '../../sheets/nominations/nomination-sheet';
import { mwSpan, offerLabel } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { offerableQuery } from '../offers/queries';
import { Action } from '../parts/Action';
import { ChoiceField } from '../parts/fields';
import { Facts, Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { dailyOfferQuery, sumChanged } from './queries';

const STEPS = {
  final: ['Publish the final offer', 'The final offer is published'],
  indicative: ['Publish an indicative offer', 'The indicative offer is published'],
  save: ['Save the capacity only', 'The capacity is saved'],
} as const;
type Step = keyof typeof STEPS;

/** The likeliest first. */
function stepsFor(
  auction: Auction | undefined,
  { offer, isCapacityChanged }: OfferDraft,
  now: number,
): Step[] {
  const save: Step[] = isCapacityChanged ? ['save'] : [];
  if (!auction) return save;
  if (auction.offerStatus === 'final') return ['final', ...save];
  return now < Date.parse(offer.deadline)
    ? ['indicative', 'final', ...save]
    : ['final', 'indicative', ...save];
}

interface Props {
  readonly draft: OfferDraft;
  readonly onClose: () => void;
}

export function DailyOfferReview({ draft, onClose }: Props): ReactElement {
  const connection = useConnection();
  const { desk } = useWorkspace();
  const { call, clock } = connection;
  const { offer, capacityMw, isCapacityChanged, offeredMw } = draft;
  const { direction, day } = offer;
  const auction = useQuery(offerableQuery(connection)).data?.find(({ id }) => id === offer.auctionId);
  const steps = stepsFor(auction, draft, clock.now());
  const fetchOffer = dailyOfferQuery(connection, offer).queryFn;
  const refill = useMutation({
    mutationFn: async () => fillOfferSheet(desk, await fetchOffer(), clock.now(), true),
  });

  const form = useForm<{ step: Step }, Step>({ step: steps[0] ?? 'save' }, async ({ step }) => {
    if (isCapacityChanged) await call('setCapacity', { body: { direction, day, mw: capacityMw } });
    try {
      if (step === 'save' || !auction) return 'save';
      // Nominations, a resale or a curtailment may have come since the review.
      const { hours } = await fetchOffer();
      if (hours.some(({ proposedMw }, index) => proposedMw !== offeredMw[index])) throw sumChanged();
      await call('publishOffer', { auctionId: auction.id, body: { status: step, offeredMw } });
      return step;
    } finally {
      refill.mutate();
    }
  });
  const isOver = form.reply !== undefined || steps.length === 0;
  return (
    <Screen
      title={form.reply ? STEPS[form.reply][1] : 'Check the daily offer'}
      subtitle={<Hint>{dayTitle(offer)}</Hint>}
      onBack={onClose}
      actions={
        <>
          <ErrorNotice error={form.error ?? refill.error} />
          <Action key={String(isOver)} isBusy={form.isBusy} onClick={isOver ? onClose : form.submit}>
            {isOver ? 'Done' : STEPS[form.values.step][0]}
          </Action>
        </>
      }
    >
      <Facts
        facts={{
          [isCapacityChanged ? 'New capacity of this day' : 'Capacity']: mwSpan(capacityMw),
          Offer: mwSpan(offeredMw),
          'In all': `${withThousands(sumMw(offeredMw))} MWh`,
          'Published so far': auction && !form.reply ? offerLabel(auction) : undefined,
        }}
      />
      {!isOver && steps.length > 1 && (
        <ChoiceField
          label="What to do"
          choices={steps}
          describe={(step) => STEPS[step][0]}
          {...form.field('step')}
        />
      )}
      {!form.reply && (
        <Hint>
          {auction
            ? 'All participants are told of an offer, and so is each bidder who asks for more than that.'
            : 'No daily auction of your office takes an offer for this day, so there is nothing to publish.'}
        </Hint>
      )}
    </Screen>
  );
}
