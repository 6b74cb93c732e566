import type { Auction } from '../../shared/api/auctions';
import { borderOf } from '../../shared/rulebooks/border';
import { listAuctions } from '../auctions/listing';
import type { Context } from '../platform/context';
import { type Html, html } from './html';
import { type Column, type Page, table, withQuery } from './layout';
import { auctionLink, filterForm, type ListQuery, PAGE_SIZE, pageLinks } from './list-parts';
import { publicAuctions, publicDirections } from './published';
import { isPostponed, offerText, statusText, when } from './words';

const COLUMNS: Column<Auction>[] = [
  { heading: 'Auction', cell: auctionLink },
  {
    heading: 'Gate',
    cell: (auction) => [when(auction.closesAt), isPostponed(auction) && html`<small>Postponed</small>`],
  },
  { heading: 'Offer', cell: offerText },
  { heading: 'Status', cell: statusText },
];

function feedLinks(address: string, directions: readonly string[]): Html {
  const borders = [...new Set(directions.map(borderOf))].sort();
  const links = [undefined, ...borders].map(
    (border) => html`<a href="${withQuery('/gates.ics', { border })}">${border ?? 'All borders'}</a>`,
  );
  return html`<h2>The gates in your own calendar</h2>
    <p>
      Subscribe to <code>${address}/gates.ics</code> in Outlook or any other calendar, or to the link of one
      border. A postponed gate moves there by itself.
    </p>
    <p class="links">${links}</p>`;
}

export async function calendarPage(context: Context, query: ListQuery): Promise<Page> {
  const { general } = context.databases;
  const { cursor, ...filter } = query;
  const page = await listAuctions(context, undefined, { ...query, phase: 'current', limit: PAGE_SIZE });
  const directions = await publicDirections(general);
  // Whoever waits for one of these gates would look for it here, and not among the results.
  const where = {
    ...filter,
    state: 'cancelled',
    closesAt: { gt: new Date(await context.clock.now(general)) },
  } as const;
  const cancelled = cursor
    ? []
    : await publicAuctions(context, { where, orderBy: { closesAt: 'asc' }, take: PAGE_SIZE });
  const cancellations = cancelled.map(
    (auction) => html`<li>${auctionLink(auction)}${auction.reason && `: ${auction.reason}`}</li>`,
  );
  const isFiltered = Boolean(filter.direction ?? filter.horizon);
  const none = html`<p class="notice">
    No ${isFiltered && 'such '}auction is announced at present.
    ${isFiltered ? html`<a href="/">Show all auctions</a>` : html`<a href="/results">See past results</a>`}
  </p>`;
  return {
    title: 'Auction calendar',
    body: html`<p>Auctions of cross-border transmission capacity, nearest gate first.</p>
      ${filterForm('/', directions, filter)}
      ${page.auctions.length > 0 ? table('Coming gates', 'cards', COLUMNS, page.auctions) : none}
      ${pageLinks('/', query, page.nextCursor, 'Later gates')}
      ${
        cancelled.length > 0 &&
        html`<h2>Cancelled</h2>
          <ul>
            ${cancellations}
          </ul>`
      }
      ${feedLinks(context.address, directions)}`,
  };
}
