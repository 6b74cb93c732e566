import { marketDay } from '../../shared/calendar/market-time';
import { hourAt, spanOfDay, startOf } from '../../shared/rights/hours';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { firstTransferDay } from '../../shared/secondary/deadlines';
import type { Context } from '../platform/context';
import { findRights } from '../rights/ledger';
import { createPosting } from '../secondary/board';
import { secondaryTermsOf } from '../secondary/source';
import { answerTransfer, offerTransfer } from '../secondary/transfers';
import type { Cast } from './generated-auction';
import { SERIES } from './series';

const MOST_MW = 10;

/**
 * A rival has passed part of its latest yearly right to the newcomer, and offers more for that year's last week.
 * The next year is sold before that week's deadline, so the offer is open on any date.
 */
export async function seedSecondary(context: Context, { newcomer, rivals }: Cast): Promise<void> {
  const { general } = context.databases;
  const now = await context.clock.now(general);
  const series = SERIES.find(({ horizon }) => horizon === 'yearly');
  const { endHour } = (await general.right.aggregate({ where: { class: 'yearly' }, _max: { endHour: true } }))
    ._max;
  if (!series || endHour === null) return;
  const { direction } = series;
  const rulebook = readRulebook(series.rulebook);
  const lastDay = marketDay(startOf(endHour - 1));
  const lastWeek = { first: lastDay.subtract({ days: 6 }).toString(), last: lastDay.toString() };
  const inTime = firstTransferDay(rulebook, secondaryTermsOf(rulebook).transfer.cutoff, now);
  const firstDay = inTime.year < lastDay.year ? lastDay.with({ month: 1, day: 1 }) : inTime;

  const span = { from: Math.max(hourAt(now), spanOfDay(firstDay).from), to: endHour };
  const [largest] = (
    await findRights(general, span, {
      direction,
      class: 'yearly',
      holderId: { not: newcomer.company.id },
      paidUntilHour: endHour,
    })
  )
    .map(({ id, holderId, held }) => ({ id, holderId, mw: Math.min(...held) }))
    .sort((first, second) => second.mw - first.mw);
  const seller = rivals.find(({ company }) => company.id === largest?.holderId);
  const buyer = rivals.find((rival) => rival !== seller);
  if (!largest || !seller || !buyer) return;

  const mw = Math.min(MOST_MW, Math.floor(largest.mw / 2));
  const offer = (idempotencyKey: string, days: typeof lastWeek): ReturnType<typeof offerTransfer> =>
    offerTransfer(context, seller, {
      idempotencyKey,
      rightId: largest.id,
      transfereeId: newcomer.company.id,
      days: { ...days, mw },
    });
  const earlier = await offer('generated-accepted', { ...lastWeek, first: firstDay.toString() });
  await answerTransfer(context, newcomer, earlier.id, 'accepted');
  await offer('generated-pending', lastWeek);
  await createPosting(context, buyer, {
    ...{ side: 'buy', direction, product: 'base', firstDay: lastWeek.first, lastDay: lastWeek.last },
    mw: Math.ceil(mw / 2),
    price: '2.60',
    note: 'A generated posting. Offer a transfer to answer it.',
  });
}
