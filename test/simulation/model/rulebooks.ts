// The five rulebooks once more, from the tables in the docs.
import {
  addDays,
  addMonths,
  addWorkingDays,
  AUSTRIA,
  CZECHIA,
  type DaysOff,
  instantOf,
  isHoliday,
  monthOf,
  nthWorkingDay,
  SLOVAKIA,
  SLOVENIA,
  weekday,
} from './time';

export type Horizon = 'yearly' | 'quarterly' | 'monthly' | 'daily';
export type NominationKind = 'long-term' | 'daily';

export interface LateTerms {
  lastDay(invoice: { dueOn: string; issuedOn: string; month: string }): string;
  interest?: { series: string; points: number; isFixedOnIssue?: true };
  draws?: true;
  takes?: 'all on the border' | 'all in the direction' | 'those billed' | 'promised hours of those billed';
  excludes?: true;
}

/** How one kind of auction is invoiced. */
export interface Charge {
  daysOff: DaysOff;
  /** For all that is not a later instalment or prepaid. `monthlyOfferOn` is only there for a yearly right. */
  dueOn(issuedOn: string, month: string, monthlyOfferOn?: string): string[];
  instalments?: { monthsAhead: number; dueOn: Charge['dueOn'] };
  /** The working day of each month on which all that is due goes on one invoice. */
  invoiceDay?: number;
  prepaid?: 'always' | 'without a mandate';
  isProForma?: true;
  drawsDeposit?: true;
  late: LateTerms;
}

export interface Credit {
  kind: 'credit-note' | 'statement';
  days: number;
  netted?: 'against any invoice' | 'against yearly instalments';
  isCurtailmentFreeOfVat?: true;
}

export interface ResaleTerms {
  /** `offerOn` is the day on which a long-term auction's offer is due. */
  deadline(delivery: string, offerOn?: string): number;
  isCapped?: true;
  paysOriginalIfUnsold?: true;
  needsPayment?: true;
  isByHour?: true;
  isHeldElsewhere?: true;
}

export interface Rulebook {
  id: string;
  directions: [string, string];
  horizons: Horizon[];
  daysOff: DaysOff;
  noPeakOn: DaysOff;
  dailyGate?: (day: string) => number;
  nominationDeadline(kind: NominationKind, day: string): number;
  transferDeadline(day: string): number;
  resale: Partial<Record<Horizon, ResaleTerms>>;
  charge(direction: string, horizon: Horizon): Charge;
  credit(direction: string): Credit;
  hasPricePerMw?: true;
  restampsLadders?: true;
  transfersAtOnce?: true;
  compensatesNothing?: true;
  cutsOffersFirst?: true;
  /** Rights are usable unpaid, long-term ones are cut as one class, and the spread is paid. */
  isHarmonised?: true;
  callsInDebts?: true;
  billsHoursTakenBack?: true;
}

const noon = (day: string) => instantOf(day, '12:00');
const onTheEve = (longTerm: string, daily: string) => (kind: NominationKind, day: string) =>
  instantOf(addDays(day, -1), kind === 'daily' ? daily : longTerm);
const inFiveWorkingDays = (daysOff: DaysOff) => (issuedOn: string) => [addWorkingDays(daysOff, issuedOn, 5)];
const onDueDay: LateTerms['lastDay'] = ({ dueOn }) => dueOn;
const nextTwentieth =
  (daysOff: DaysOff): LateTerms['lastDay'] =>
  ({ dueOn }) =>
    movedByApg(daysOff, `${addMonths(monthOf(dueOn), dueOn.slice(8) > '20' ? 1 : 0)}-20`);
const OENB = { series: 'oenb-base', points: 8 };
const YEAR_END = [...AUSTRIA, '12-24', '12-31'];

/** APG's long-term auctions, whose later instalments are due two months before delivery. */
function byApg(daysOff: DaysOff, horizon: Horizon, monthsAhead: number, dayIn: (month: string) => string) {
  const dueOn = (_: string, month: string) => [dayIn(addMonths(month, -2))];
  return {
    daysOff,
    dueOn: inFiveWorkingDays(daysOff),
    prepaid: 'without a mandate' as const,
    instalments: horizon === 'yearly' ? { monthsAhead, dueOn } : undefined,
  };
}

const AT_AND_SI = [...AUSTRIA, ...SLOVENIA];

function movedByApg(daysOff: DaysOff, day: string) {
  const isOff = isHoliday(daysOff, day);
  if (weekday(day) === 0 || (isOff && weekday(day) === 1)) return addWorkingDays(daysOff, day, 1);
  return isOff ? addWorkingDays(daysOff, day, -1) : day;
}

function chargeToSlovenia(horizon: Horizon): Charge {
  const late: LateTerms = {
    lastDay: nextTwentieth(AT_AND_SI),
    interest: { series: 'ecb-refinancing', points: 5, isFixedOnIssue: true },
    draws: true,
    takes: 'all in the direction',
    excludes: true,
  };
  if (horizon === 'daily')
    return { daysOff: AT_AND_SI, dueOn: (day) => [movedByApg(AT_AND_SI, addDays(day, 5))], late };
  return { ...byApg(AT_AND_SI, horizon, 2, (month) => movedByApg(AT_AND_SI, `${month}-10`)), late };
}

function chargeFromSlovenia(horizon: Horizon): Charge {
  const daysOff = AT_AND_SI;
  if (horizon === 'daily') {
    const late = { lastDay: onDueDay, draws: true, excludes: true } as const;
    return { daysOff, dueOn: (day) => [addDays(day, 8)], drawsDeposit: true, late };
  }
  const dueOn: Charge['dueOn'] = (_, month, monthlyOfferOn) =>
    [monthlyOfferOn ?? [], addDays(`${month}-01`, -2)].flat().map((day) => addWorkingDays(daysOff, day, -2));
  return {
    daysOff,
    dueOn,
    isProForma: true,
    instalments: horizon === 'yearly' ? { monthsAhead: 1, dueOn } : undefined,
    late: { lastDay: onDueDay, takes: 'those billed', excludes: true },
  };
}

const atSi: Rulebook = {
  id: 'at-si-2010',
  directions: ['AT-SI', 'SI-AT'],
  horizons: ['yearly', 'monthly', 'daily'],
  daysOff: AT_AND_SI,
  noPeakOn: AUSTRIA,
  dailyGate: (day) => instantOf(addDays(day, -1), '09:15'),
  nominationDeadline: onTheEve('08:00', '14:00'),
  transferDeadline: (day) => noon(addDays(day, -2)),
  resale: {
    monthly: { deadline: (_, offerOn) => noon(addDays(offerOn!, -2)), isCapped: true },
    daily: { deadline: (day) => noon(addDays(day, -3)), isCapped: true, isByHour: true },
  },
  charge: (direction, horizon) => (direction === 'AT-SI' ? chargeToSlovenia : chargeFromSlovenia)(horizon),
  credit: (direction) =>
    direction === 'AT-SI'
      ? { kind: 'credit-note', days: 14, netted: 'against yearly instalments' }
      : { kind: 'statement', days: 15, isCurtailmentFreeOfVat: true },
  callsInDebts: true,
};

const atCh: Rulebook = {
  id: 'at-ch-2010',
  directions: ['AT-CH', 'CH-AT'],
  horizons: ['yearly', 'monthly'],
  daysOff: YEAR_END,
  noPeakOn: YEAR_END,
  nominationDeadline: onTheEve('08:00', '08:00'),
  transferDeadline: (day) => noon(addDays(day, -3)),
  resale: {
    monthly: { deadline: (_, offerOn) => noon(addWorkingDays(YEAR_END, offerOn!, -4)) },
    daily: { deadline: (day) => noon(addDays(day, -3)), isByHour: true, isHeldElsewhere: true },
  },
  charge: (_, horizon) => ({
    ...byApg(YEAR_END, horizon, 2, (month) => nthWorkingDay(YEAR_END, month, 1)),
    late: {
      lastDay: nextTwentieth(YEAR_END),
      interest: OENB,
      draws: true,
      takes: 'all on the border',
      excludes: true,
    },
  }),
  credit: () => ({ kind: 'credit-note', days: 45, netted: 'against any invoice' }),
  callsInDebts: true,
  billsHoursTakenBack: true,
};

const czechAuctionDay = (day: string) => addWorkingDays(YEAR_END, day, -1);
const czechCutoff = (day: string) =>
  Math.min(noon(addWorkingDays(AUSTRIA, day, -2)), instantOf(czechAuctionDay(day), '08:00'));
const czechResale = { isCapped: true, paysOriginalIfUnsold: true, needsPayment: true } as const;

const BY_CEPS: Charge = {
  daysOff: CZECHIA,
  dueOn(issuedOn) {
    const day = addDays(issuedOn, 14);
    return [isHoliday(CZECHIA, day) ? addWorkingDays(CZECHIA, day, 1) : day];
  },
  late: {
    lastDay: ({ month }) => addDays(`${addMonths(month, 2)}-01`, -1),
    interest: { series: 'euribor-3m', points: 3 },
  },
};

const czAt: Rulebook = {
  id: 'cz-at-2010',
  directions: ['AT-CZ', 'CZ-AT'],
  horizons: ['yearly', 'monthly', 'daily'],
  daysOff: AUSTRIA,
  noPeakOn: AUSTRIA,
  dailyGate: (day) => instantOf(czechAuctionDay(day), '09:45'),
  nominationDeadline: (kind, day) => instantOf(czechAuctionDay(day), kind === 'daily' ? '13:00' : '08:00'),
  transferDeadline: czechCutoff,
  resale: {
    monthly: { ...czechResale, deadline: (_, offerOn) => noon(addWorkingDays(AUSTRIA, offerOn!, -2)) },
    daily: { ...czechResale, deadline: czechCutoff },
  },
  charge(_, horizon) {
    if (horizon === 'daily') return BY_CEPS;
    const lastDay: LateTerms['lastDay'] =
      horizon === 'yearly'
        ? nextTwentieth(AUSTRIA)
        : ({ issuedOn }) => movedByApg(AUSTRIA, `${addMonths(monthOf(issuedOn), 1)}-05`);
    return {
      ...byApg(AUSTRIA, horizon, 3, (month) => nthWorkingDay(AUSTRIA, month, 1)),
      late: { lastDay, interest: OENB, draws: true, takes: 'promised hours of those billed', excludes: true },
    };
  },
  credit: () => ({ kind: 'statement', days: 14 }),
  cutsOffersFirst: true,
};

/** The rules leave it to the operator. */
export const SLOVAK_NOMINATION_TIME = '10:00';

const skHu: Rulebook = {
  id: 'sk-hu-2004',
  directions: ['HU-SK', 'SK-HU'],
  horizons: ['monthly'],
  daysOff: SLOVAKIA,
  noPeakOn: SLOVAKIA,
  nominationDeadline: onTheEve(SLOVAK_NOMINATION_TIME, SLOVAK_NOMINATION_TIME),
  transferDeadline: (day) => instantOf(addDays(addWorkingDays(SLOVAKIA, day, -5), 1)),
  resale: {},
  charge: () => ({
    daysOff: SLOVAKIA,
    dueOn: inFiveWorkingDays(SLOVAKIA),
    prepaid: 'always',
    late: { lastDay: onDueDay, takes: 'those billed' },
  }),
  credit: () => ({ kind: 'credit-note', days: 14 }),
  hasPricePerMw: true,
  restampsLadders: true,
  transfersAtOnce: true,
  compensatesNothing: true,
};

const CLOSED_IN_EUROPE = ['01-01', '12-25', '12-26'];
const returned: ResaleTerms = {
  deadline: (_, offerOn) => noon(addDays(offerOn!, -2)),
  paysOriginalIfUnsold: true,
};

const euHar: Rulebook = {
  id: 'eu-har',
  directions: ['CH-DE', 'DE-CH'],
  horizons: ['yearly', 'quarterly', 'monthly', 'daily'],
  daysOff: CLOSED_IN_EUROPE,
  noPeakOn: [],
  dailyGate: (day) => instantOf(addDays(day, -1), '09:30'),
  nominationDeadline: onTheEve('08:30', '14:30'),
  transferDeadline: (day) => noon(addDays(day, -2)),
  resale: { quarterly: returned, monthly: returned },
  charge: () => ({
    daysOff: CLOSED_IN_EUROPE,
    dueOn: inFiveWorkingDays(CLOSED_IN_EUROPE),
    invoiceDay: 10,
    late: { lastDay: ({ dueOn }) => addDays(dueOn, 14), takes: 'promised hours of those billed' },
  }),
  credit: () => ({ kind: 'credit-note', days: 45, netted: 'against any invoice' }),
  isHarmonised: true,
};

export const RULEBOOKS = [atSi, atCh, czAt, skHu, euHar];
