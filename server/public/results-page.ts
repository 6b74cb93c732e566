import { directionLabel, kindLabel } from '../../shared/auction/title';
import { deliveryLabel, HORIZONS, readDelivery } from '../../shared/calendar/delivery';
import { priceText, priceTextToCents, withThousands } from '../../shared/units/quantities';
import { mwSpan } from '../../shared/wording';
import type { Context } from '../platform/context';
import { type Bar, barChart } from './charts';
import { type Content, type Html, html } from './html';
import { type Column, type Page, table, withQuery } from './layout';
import { auctionLink, filterForm, type ListQuery, PAGE_SIZE, pageLinks } from './list-parts';
import {
  type Filter,
  type Outcome,
  pastOutcomes,
  publicAuctions,
  publicDirections,
  withOutcomes,
} from './published';
import { meanCents, statusText } from './words';

const CHARTED_AUCTIONS = 60;

const priceOf = ({ periods }: Outcome): number =>
  meanCents(periods.map(({ price }) => priceTextToCents(price)));

const figure = (heading: string, cell: (outcome: Outcome) => Content): Column<Outcome> => ({
  heading,
  cell: (outcome) => outcome.periods.length > 0 && cell(outcome),
  isFigure: true,
});

const COLUMNS: Column<Outcome>[] = [
  { heading: 'Auction', cell: ({ auction }) => auctionLink(auction) },
  { heading: 'Result', cell: ({ auction }) => statusText(auction) },
  figure(
    'Price',
    (outcome) => `${withThousands(priceText(priceOf(outcome)))} ${outcome.auction.terms.priceUnit}`,
  ),
  figure('Requested', ({ periods }) => mwSpan(periods.map(({ requestedMw }) => requestedMw))),
  figure('Allocated', ({ periods }) => mwSpan(periods.map(({ allocatedMw }) => allocatedMw))),
];

/** One chart for each horizon and product, since their prices cannot be compared. */
async function priceHistory(context: Context, { direction, horizon }: Filter): Promise<Html[]> {
  const charts = new Map<string, Bar[]>();
  for (const each of horizon ? [horizon] : HORIZONS.toReversed()) {
    const latest = await publicAuctions(context, {
      where: { direction, horizon: each, state: 'cleared' },
      orderBy: { delivery: 'desc' },
      take: CHARTED_AUCTIONS,
    });
    for (const outcome of await withOutcomes(context.databases.general, latest.reverse())) {
      const { auction } = outcome;
      const isDaily = each === 'daily';
      const caption = `${directionLabel(auction.direction)} ${kindLabel({ ...auction, run: 1 })}: ${isDaily ? 'mean ' : ''}price in ${auction.terms.priceUnit}`;
      const name = deliveryLabel(readDelivery(auction.delivery));
      const tick = isDaily ? name.split(' ').slice(1, 3).join(' ') : name;
      charts.set(caption, [...(charts.get(caption) ?? []), { name, tick, priceCents: priceOf(outcome) }]);
    }
  }
  // One bar shows no course, so it is drawn only where there is nothing else.
  const courses = [...charts].filter(([, bars]) => bars.length > 1);
  return (courses.length > 0 ? courses : [...charts]).map(([caption, bars]) => barChart(caption, bars, 4));
}

export async function resultsPage(context: Context, query: ListQuery): Promise<Page> {
  const { cursor, ...filter } = query;
  const { outcomes, nextCursor } = await pastOutcomes(context, { ...query, limit: PAGE_SIZE });
  const form = filterForm('/results', await publicDirections(context.databases.general), filter);
  if (outcomes.length === 0) {
    const none = html`<p class="notice">
      There is no such result yet. <a href="/">See the coming gates</a>
    </p>`;
    return { title: 'Results', body: html`${form}${none}` };
  }
  // With no direction chosen, the charts show that of the latest result.
  const direction = filter.direction ?? outcomes.find(({ periods }) => periods.length > 0)?.auction.direction;
  const charts = direction && !cursor ? await priceHistory(context, { ...filter, direction }) : [];
  return {
    title: 'Results',
    body: html`<p>
        Latest gate first. The price of a daily auction is the mean of its hours. Choose a direction for its
        prices over time.
      </p>
      ${form}
      <div class="charts">${charts}</div>
      ${table('Past auctions', 'cards', COLUMNS, outcomes)}
      ${pageLinks('/results', query, nextCursor, 'Earlier results')}
      <p>
        <a href="${withQuery('/results.csv', { ...filter })}">Download these results, from all pages (CSV)</a>
      </p>`,
  };
}
