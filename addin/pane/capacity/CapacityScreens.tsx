import { Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { DailyOffer, DirectedDay } from '../../../shared/api/nominations';
import { marketDay, timeLabel } from '../../../shared/calendar/market-time';
import { directionsOf } from '../../../shared/rulebooks/border';
import { checkOfferSheet, fillOfferSheet, offerKey } from '../../sheets/capacity/offer-sheet';
import { mwSpan } from '../../wording';
import { bordersQuery } from '../borders/queries';
import { MENU, useConnection, useWorkspace } from '../context';
import { FaultList } from '../ladder/FaultList';
import { useDayChoice } from '../nominations/DayChoice';
import { takesNominations } from '../nominations/queries';
import { offerableQuery } from '../offers/queries';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { ButtonRow, Facts, Hint } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { afresh } from '../position/queries';
import { useServerTime } from '../use-server-time';
import { DailyOfferReview } from './DailyOfferReview';
import { dailyOfferQuery, sumChanged } from './queries';
import { StandingScreen } from './StandingScreen';

const TITLE = 'Capacity and daily offer';

function OfferFacts({
  offer: { hours, isException, deadline },
}: {
  readonly offer: DailyOffer;
}): ReactElement {
  const span = (field: keyof DailyOffer['hours'][number]): string | undefined => {
    const figures = hours.flatMap((hour) => hour[field] ?? []);
    return figures.length > 0 ? mwSpan(figures) : undefined;
  };
  const isEarly = useServerTime() < Date.parse(deadline);
  return (
    <>
      <Facts
        facts={{
          [isException ? 'Capacity of this day' : 'Standing capacity']: span('capacityMw') ?? '⚠ Not entered',
          'Curtailed to': span('limitMw'),
          [isEarly ? 'Less rights not yet due' : 'Less nominations']: span(
            isEarly ? 'notYetDueMw' : 'nominatedMw',
          ),
          'Plus opposite nominations': isEarly ? undefined : span('oppositeMw'),
          'Proposed offer': span('proposedMw'),
          'Of it resold': span('resoldMw'),
          'Of it lapsed': isEarly ? undefined : span('lapsedMw'),
        }}
      />
      {isEarly && (
        <Hint>Rights can be nominated until {timeLabel(Date.parse(deadline))}. The offer may rise then.</Hint>
      )}
    </>
  );
}

interface Props {
  readonly directions: readonly string[];
  /** The daily auctions that take an offer, the one that is due first leading. */
  readonly upcoming: readonly DirectedDay[];
}

function DailyOfferScreen({ directions, upcoming }: Props): ReactElement {
  const connection = useConnection();
  const { desk, session, go } = useWorkspace();
  const { clock } = connection;
  const [tomorrow] = useState(() => marketDay(clock.now()).add({ days: 1 }).toString());
  const { chosen, fields } = useDayChoice(
    directions,
    (direction) => upcoming.find((each) => each.direction === direction)?.day ?? tomorrow,
  );
  const query = afresh(dailyOfferQuery(connection, chosen ?? { direction: '', day: '' }));
  const { data: offer, error, isLoading } = useQuery({ ...query, enabled: chosen !== null });
  const [isSetting, setSetting] = useState(false);
  const review = useMutation({
    async mutationFn() {
      const current = await query.queryFn();
      const draft = await checkOfferSheet(desk, current, clock.now());
      if (draft) return draft;
      await fillOfferSheet(desk, current, clock.now());
      throw sumChanged();
    },
  });
  const open = useMutation({
    async mutationFn(backToStanding?: DirectedDay) {
      review.reset();
      if (backToStanding) await connection.call('setCapacity', { body: { ...backToStanding, mw: [] } });
      const current = await connection.cache.query(query);
      await fillOfferSheet(desk, current, clock.now());
      await desk.registers.show(offerKey(current));
      return offerKey(current);
    },
  });
  const key = chosen && offerKey(chosen);
  const draft = review.data && offerKey(review.data.offer) === key ? review.data : undefined;
  const isOperator = session.user.role === 'operator';
  const isOpened = isOperator && open.data === key;

  if (isSetting && offer) return <StandingScreen offer={offer} onBack={() => setSetting(false)} />;
  if (draft?.faults.length === 0) return <DailyOfferReview draft={draft} onClose={review.reset} />;
  return (
    <Screen
      title={TITLE}
      onBack={() => go(MENU)}
      actions={
        <>
          <ErrorNotice error={review.error ?? open.error} />
          <Action
            isSecondary={isOpened}
            isBusy={open.isPending}
            isDisabled={!offer}
            onClick={() => open.mutate(undefined)}
          >
            Open the sum as a sheet
          </Action>
          {isOperator && (
            <Action
              isSecondary={!isOpened}
              isBusy={review.isPending}
              isDisabled={!offer}
              onClick={() => review.mutate()}
            >
              Review, save and publish
            </Action>
          )}
        </>
      }
    >
      {fields}
      <ErrorNotice error={error} />
      {isLoading && <Spinner size="small" label="Adding it up" />}
      <FaultList
        faults={draft?.faults ?? []}
        onSelect={(cell) => void desk.registers.show(key ?? '', cell).catch(review.reset)}
      />
      {offer && <OfferFacts offer={offer} />}
      {offer && chosen && isOperator && (
        <ButtonRow>
          <SmallButton onClick={() => setSetting(true)}>Set the standing capacity</SmallButton>
          {offer.isException && offer.standingMw !== null && (
            <SmallButton
              onClick={() => open.mutate(chosen)}
            >{`Go back to ${mwSpan([offer.standingMw])}`}</SmallButton>
          )}
        </ButtonRow>
      )}
    </Screen>
  );
}

export function CapacityScreens(): ReactElement {
  const connection = useConnection();
  const { go } = useWorkspace();
  const borders = useQuery(bordersQuery(connection));
  const auctions = useQuery(offerableQuery(connection));
  const onBack = (): void => go(MENU);
  if (!borders.data || !auctions.data)
    return <Fetching title={TITLE} error={borders.error ?? auctions.error} onBack={onBack} />;
  const own = borders.data
    .filter((border) => border.isOwn && takesNominations(border))
    .flatMap(({ id }) => directionsOf(id));
  const upcoming = auctions.data
    .filter(({ horizon, direction }) => horizon === 'daily' && own.includes(direction))
    .map(({ direction, delivery }) => ({ direction, day: delivery }));
  if (own.length > 0) {
    // Those with daily auctions lead, in an order that an auction's passing does not change.
    const daily = own.filter((direction) => upcoming.some((each) => each.direction === direction));
    return <DailyOfferScreen directions={[...new Set([...daily, ...own])]} upcoming={upcoming} />;
  }
  return (
    <Screen title={TITLE} onBack={onBack}>
      <Hint>
        None of your borders has a rulebook with nominations. An operator sets one up under Borders.
      </Hint>
    </Screen>
  );
}
