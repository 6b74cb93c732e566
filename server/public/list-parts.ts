import type { Auction } from '../../shared/api/auctions';
import { auctionTitle, directionLabel } from '../../shared/auction/title';
import { HORIZONS } from '../../shared/calendar/delivery';
import { type Content, type Html, html } from './html';
import { auctionPath, choice, withQuery } from './layout';
import type { Filter } from './published';

export const PAGE_SIZE = 25;

export type ListQuery = Filter & { cursor?: string };

export function filterForm(path: string, directions: readonly string[], filter: Filter): Html {
  const known = [...new Set([...directions, filter.direction ?? []].flat())];
  const all: [string, string] = ['', 'All'];
  const directionOptions = known.map((each): [string, string] => [each, directionLabel(each)]);
  const horizonOptions = HORIZONS.map((each): [string, string] => [each, each]);
  return html`<form action="${path}">
    ${choice('Direction', 'direction', [all, ...directionOptions], filter.direction)}
    ${choice('Horizon', 'horizon', [all, ...horizonOptions], filter.horizon)}
    <button>Show</button>
  </form>`;
}

export function auctionLink(auction: Auction): Html {
  return html`<a href="${auctionPath(auction.id)}">${auctionTitle(auction)}</a>`;
}

export function pageLinks(path: string, query: ListQuery, nextCursor: string | null, next: string): Content {
  const link = (cursor: string | null, text: string): Html =>
    html`<a href="${withQuery(path, { ...query, cursor })}">${text}</a>`;
  const links = [query.cursor && link(null, 'Back to the first page'), nextCursor && link(nextCursor, next)];
  return links.some(Boolean) && html`<p class="links">${links}</p>`;
}
