import { packBids } from '../../shared/backtest/past-auction';
import { replay } from '../../shared/backtest/replay';
import { summarise } from '../../shared/backtest/summary';
import { deliveryDays, readDelivery } from '../../shared/calendar/delivery';
import { marketHours } from '../../shared/calendar/market-time';
import { money } from '../../shared/units/money';
import { toCents, toMw } from '../../shared/units/quantities';
import { generatedBook } from './generated-book';
import { medianMs, msText, type Measurement } from './measure';

const MOST_MS = 2_000;

/** From the packed curves to the figures by day and by hour, for a ladder of ten steps in each hour. */
export function yearlyBacktest(): Measurement[] {
  const { specification, bids } = generatedBook('eu-har HU-RS 2027-03-10', 3_000);
  const history = deliveryDays(readDelivery('2027')).map((day, index) => {
    const hours = marketHours(day).length;
    const ofDay = bids.map((bid) => ({
      ...bid,
      hour: Math.min(bid.hour!, hours),
      priceCents: toCents(((bid.priceCents * (index + 1)) % 2_003) + 1),
    }));
    const offeredMw = Array<number>(hours).fill(specification.offeredMw[0]!);
    const facts = { direction: 'HU-RS', product: 'base', isOfferInferred: false } as const;
    return { ...facts, delivery: day.toString(), offeredMw, bids: packBids(ofDay) };
  });
  const ladder = Array.from({ length: 240 }, (_, index) => ({
    hour: (index % 24) + 1,
    mw: toMw(5),
    priceCents: toCents(200 + 150 * Math.floor(index / 24)),
  }));
  const trial = { ...specification, bids: ladder, wantedMw: 50 };
  const value = money('12.00');
  function run() {
    const replays = history.map((past) => replay(trial, past));
    const { total, notes } = summarise(replays, 80, () => value);
    if (total.wonMwh === 0 || total.wonMwh === total.bidMwh || notes.length > 0)
      throw new Error('The ladder is not at the margin');
  }
  const [ms = NaN] = medianMs([run], { warmUp: 1, timed: 5 });
  return [
    {
      what: 'A backtest over 365 days of 3,000 bids',
      target: 'under 2 s',
      measured: msText(ms),
      isMet: ms < MOST_MS,
    },
  ];
}
