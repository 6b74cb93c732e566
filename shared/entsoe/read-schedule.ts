import type { Temporal } from 'temporal-polyfill';
import { deliveryAround } from '../calendar/delivery';
import { marketDay } from '../calendar/market-time';
import { quoted } from '../formats/cell';
import { textAt } from '../formats/xml';
import { MAX_MW } from '../limits';
import { type NominationKind, nominationKindOf } from '../nominations/terms';
import { hourAt, hourLabel } from '../rights/hours';
import { RIGHT_CLASSES } from '../rights/ledger';
import { withThousands } from '../units/quantities';
import type { Domains } from './areas';
import { BUSINESS, CONTRACTS, LONG_TERM_CONTRACT, MEGAWATT, REASONS } from './codes';
import { completeSteps, intervalLabel, readCurve, readInterval, stepsByHour } from './read-curve';
import { type MarketDocument, requireCode, type Series } from './read-document';
import { inSeries, Rejection } from './rejection';
import { type Interval, intervalOf } from './write';

/** All that a schedule nominates in one direction. */
export interface Flow extends Domains {
  readonly counterpartEic: string;
  readonly mwByKind: Map<NominationKind, number[]>;
}

export interface Schedule {
  readonly day: Temporal.PlainDate;
  readonly flows: readonly Flow[];
}

function readKind({ contract }: Series): NominationKind {
  const rightClass = RIGHT_CLASSES.find((name) => CONTRACTS[name] === contract);
  const kind = contract === LONG_TERM_CONTRACT ? 'long-term' : rightClass && nominationKindOf(rightClass);
  if (kind) return kind;
  const remedy = 'Give A01 for daily rights, or A03, A04, A06 or A08 for long-term ones';
  if (contract === '') throw new Rejection(REASONS.missing, `marketAgreement.type is missing. ${remedy}`);
  throw new Rejection(REASONS.agreement, `Rights of type ${quoted(contract)} are not nominated. ${remedy}`);
}

function readCounterpart({ element }: Series, holderEic: string): string {
  const parties = ['in', 'out'].map((side) => textAt(element, `${side}_MarketParticipant.mRID`));
  if (parties.includes(holderEic) && !parties.includes(''))
    return parties.find((eic) => eic !== holderEic) ?? holderEic;
  throw new Rejection(REASONS.party, `Name both parties, with ${holderEic} as at least one of them`);
}

function readMw(series: Series, day: Interval): number[] {
  return stepsByHour(completeSteps(readCurve(series.element), day), day).map((step, index) => {
    const mw = Number(step?.quantity);
    if (Number.isInteger(mw) && mw >= 0 && mw <= MAX_MW) return mw;
    const hour = hourLabel(hourAt(day.from) + index);
    if (!step) throw new Rejection(REASONS.interval, `No period holds ${hour}. Cover the whole day`);
    throw new Rejection(
      mw < 0 ? REASONS.signed : REASONS.quantity,
      `In ${hour} it has ${mw} MW. Give whole MW from 0 to ${withThousands(MAX_MW)}`,
    );
  });
}

/** One market day. Series for the same direction and kind of right, such as a yearly and a monthly one, are added up. */
export function readSchedule(document: MarketDocument, holderEic: string): Schedule {
  const period = readInterval(document.root, 'schedule_Time_Period.timeInterval');
  const day = marketDay(period.from);
  const whole = intervalOf(deliveryAround(day, 'daily'));
  if (period.from !== whole.from || period.to !== whole.to) {
    throw new Rejection(
      REASONS.interval,
      `The schedule is for ${intervalLabel(period)}. Send one whole day, from midnight to midnight`,
    );
  }
  if (document.series.length === 0)
    throw new Rejection(
      REASONS.seriesMissing,
      'The schedule has no series. To withdraw a nomination, send it with 0 MW',
    );
  const flows = new Map<string, Flow>();
  for (const series of document.series) {
    inSeries(series.id, () => {
      requireCode('The business type', series.businessType, BUSINESS.explicitTrade, REASONS.businessType);
      requireCode('The unit', series.quantityUnit, MEGAWATT, REASONS.quantity);
      const { outArea, inArea } = series;
      const [kind, counterpartEic] = [readKind(series), readCounterpart(series, holderEic)];
      const flow: Flow = flows.get(`${outArea} ${inArea}`) ?? {
        outArea,
        inArea,
        counterpartEic,
        mwByKind: new Map(),
      };
      if (flow.counterpartEic !== counterpartEic)
        throw new Rejection(
          REASONS.party,
          'An earlier series has another counterpart. Name one for each direction',
        );
      const before = flow.mwByKind.get(kind);
      flow.mwByKind.set(
        kind,
        readMw(series, whole).map((mw, index) => mw + (before?.[index] ?? 0)),
      );
      flows.set(`${outArea} ${inArea}`, flow);
    });
  }
  return { day, flows: [...flows.values()] };
}
