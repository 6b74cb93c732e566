import { useState, type ReactElement } from 'react';
import type { Resale } from '../../../shared/api/secondary';
import {
  type Delivery,
  deliveryAround,
  deliveryLabel,
  type Horizon,
  readDelivery,
} from '../../../shared/calendar/delivery';
import { marketDay } from '../../../shared/calendar/market-time';
import { spanOf } from '../../../shared/rights/hours';
import { cutoffText, deadlineOf, timetabledDates } from '../../../shared/secondary/deadlines';
import { flatRuns } from '../../../shared/secondary/profile';
import { payRuleText } from '../../../shared/secondary/resale-pay';
import { resaleHorizons } from '../../../shared/secondary/terms';
import { readMw } from '../../sheets/secondary/figures';
import { givingGrid } from '../../sheets/secondary/grids';
import { newIdempotencyKey } from '../../sync/submission';
import { useConnection } from '../context';
import { readDay } from '../parts/read-field';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Pair } from '../parts/Layout';
import { useForm } from '../parts/use-form';
import type { Tradable } from './queries';
import { chosenOf, RightField, type Tradables, WithRights } from './RightChoice';
import { heldText, lastDayOf, requireWithin, unlessInvalid } from './rights';
import { GridChoice, useGrid } from './use-grid';

const TITLE = 'Resell a right';

/** Its quarters, months or days that the timetable still has time for, the earliest first. */
function* openPeriods(tradable: Tradable, horizon: Horizon, now: number): Generator<Delivery, undefined> {
  const { right, rulebook, terms } = tradable;
  const cutoff = terms.resale?.[horizon]?.cutoff;
  if (!cutoff) return;
  const last = lastDayOf(tradable);
  for (let day = marketDay(Math.max(now, Date.parse(right.startsAt))); day.toString() <= last;) {
    const delivery = deliveryAround(day, horizon);
    const dates = timetabledDates(rulebook, right.direction, delivery);
    if (now < deadlineOf(rulebook, cutoff, delivery.firstDay, dates)) yield delivery;
    day = delivery.dayAfter;
  }
}

/** Every month or quarter to come, since an auction's own dates may be later than the timetable's. */
function periodsToCome(tradable: Tradable, horizon: Horizon, now: number): string[] {
  if (horizon === 'daily') return [];
  const [periods, last] = [[] as string[], lastDayOf(tradable)];
  for (let day = marketDay(Date.parse(tradable.right.startsAt)); day.toString() <= last;) {
    const { text, dayAfter } = deliveryAround(day, horizon);
    if (day.toString() > marketDay(now).toString()) periods.push(text);
    day = dayAfter;
  }
  return periods;
}

/** The auctions that can still take some of it, the shortest first. */
function horizonsOf(tradable: Tradable, now: number): Horizon[] {
  return resaleHorizons(tradable.terms, tradable.right.class).filter((horizon) =>
    horizon === 'daily'
      ? !openPeriods(tradable, horizon, now).next().done
      : periodsToCome(tradable, horizon, now).length > 0,
  );
}

interface Props {
  readonly onBack: () => void;
  readonly onDone: (resale: Resale) => void;
}

function ResaleForm({ tradables, onBack, onDone }: Props & { readonly tradables: Tradables }): ReactElement {
  const connection = useConnection();
  const { call, clock } = connection;
  const [idempotencyKey] = useState(newIdempotencyKey);
  const startOn = (
    rightId: string,
    wanted?: Horizon,
  ): { rightId: string; horizon: Horizon; delivery: string } => {
    const chosen = chosenOf(tradables, rightId);
    const horizon = wanted ?? horizonsOf(chosen, clock.now())[0] ?? 'daily';
    const [usual] = periodsToCome(chosen, horizon, clock.now());
    return {
      rightId,
      horizon,
      delivery: openPeriods(chosen, horizon, clock.now()).next().value?.text ?? usual ?? '',
    };
  };
  const form = useForm(
    () => ({ ...startOn(tradables[0].right.id), mw: '', isByHour: false }),
    async (values): Promise<Resale> => {
      const delivery = deliveryOf().text;
      const mw = isByHour ? await grid.read() : [readMw(values.mw, 1)];
      if (mw.every((each) => each === 0)) throw new Error('No hour has any MW. Enter some in the sheet.');
      const resale = await call('resellRight', {
        body: { idempotencyKey, rightId: tradable.right.id, delivery, mw },
      });
      await connection.refetch(['resales']);
      return resale;
    },
    onDone,
  );
  const { values, field, change } = form;
  const tradable: Tradable = chosenOf(tradables, values.rightId);
  const terms = tradable.terms.resale?.[values.horizon];
  const isByHour: boolean = values.isByHour && terms?.isByHour === true;
  const periods = periodsToCome(tradable, values.horizon, clock.now());
  function deliveryOf(): Delivery {
    const delivery = readDelivery(
      values.horizon === 'daily' ? readDay(values.delivery, 'delivery') : values.delivery,
    );
    requireWithin(tradable, spanOf(delivery), 'delivery');
    return delivery;
  }
  const grid = useGrid(() => {
    const delivery = deliveryOf();
    const mw = unlessInvalid(() => readMw(values.mw, 1));
    const proposed = mw ? flatRuns(tradable.product, spanOf(delivery), mw) : [];
    const { right, held } = tradable;
    const days = { first: delivery.text, last: delivery.text };
    return givingGrid({ purpose: 'Resale', rightTitle: right.title, ...days, held, proposed }, clock.now());
  }, readMw);

  return (
    <FormScreen title={TITLE} form={form} action="Resell" onBack={onBack}>
      <RightField tradables={tradables} value={tradable.right.id} onChange={(id) => change(startOn(id))} />
      <Pair>
        <ChoiceField<Horizon>
          label="Auction"
          choices={horizonsOf(tradable, clock.now())}
          value={values.horizon}
          onChange={(horizon) => change(startOn(tradable.right.id, horizon))}
        />
        {values.horizon === 'daily' ? (
          <TextField label="Day" {...field('delivery')} />
        ) : (
          <ChoiceField
            label={values.horizon === 'monthly' ? 'Month' : 'Quarter'}
            choices={periods}
            describe={(period) => deliveryLabel(readDelivery(period))}
            {...field('delivery')}
          />
        )}
      </Pair>
      {!isByHour && (
        <TextField
          label="MW"
          inputMode="numeric"
          hint={unlessInvalid(() => heldText(tradable, spanOf(deliveryOf())))}
          {...field('mw')}
        />
      )}
      {terms?.isByHour && (
        <GridChoice value={isByHour} grid={grid} onChange={(isByHour) => change({ isByHour })} />
      )}
      {terms && (
        <Hint>
          {payRuleText(terms)} You can make or withdraw it until {cutoffText(terms.cutoff)}.
        </Hint>
      )}
    </FormScreen>
  );
}

export function NewResaleScreen(props: Props): ReactElement {
  const { clock } = useConnection();
  return (
    <WithRights
      title={TITLE}
      onBack={props.onBack}
      isWanted={(tradable) => horizonsOf(tradable, clock.now()).length > 0}
      otherwise="You hold no long-term right that is still in time for a resale, under rules that allow one."
    >
      {(tradables) => <ResaleForm {...props} tradables={tradables} />}
    </WithRights>
  );
}
