import type { Auction } from '../../shared/api/auctions';
import { fromApiBid } from '../../shared/api/ladders';
import type { Curve, Result } from '../../shared/api/results';
import { API_BASE } from '../../shared/api/route';
import { at } from '../../shared/at';
import { bidsByPeriod } from '../../shared/auction/amounts';
import { hoursLabel, isBlock } from '../../shared/auction/bid';
import type { CurveBid } from '../../shared/auction/results';
import type { Specification } from '../../shared/auction/specification';
import { type MarketHour, marketHours } from '../../shared/calendar/market-time';
import { priceText, priceTextToCents, toMw, withThousands } from '../../shared/units/quantities';
import { counted, mwSpan } from '../../shared/wording';
import { Refusal } from '../platform/http/problem';
import { barChart, curveChart } from './charts';
import { type Html, html } from './html';
import { auctionPath, choice, type Column, facts, table, withQuery } from './layout';
import { meanCents, when } from './words';

const MOST_BIDS_LISTED = 200;

type Period = Result['periods'][number];

export function hourColumn<Row>(hours: readonly MarketHour[]): Column<Row> {
  return { heading: 'Hour', cell: (_, period) => at(hours, period).label };
}

function figures<Row>(cells: Record<string, (row: Row) => string | number>): Column<Row>[] {
  return Object.entries(cells).map(([heading, cell]) => ({
    heading,
    cell: (row) => withThousands(cell(row)),
    isFigure: true,
  }));
}

function byHour({ delivery, terms }: Specification, periods: readonly Period[]): Html {
  const hours = marketHours(delivery.firstDay);
  const bars = hours.map(({ label }, period) => ({
    tick: label.slice(0, 5),
    name: label,
    priceCents: priceTextToCents(at(periods, period).price),
  }));
  const columns = figures<Period>({
    [`Price ${terms.priceUnit}`]: ({ price }) => price,
    'Offered MW': ({ offeredMw }) => offeredMw,
    'Requested MW': ({ requestedMw }) => requestedMw,
    'Allocated MW': ({ allocatedMw }) => allocatedMw,
    Bidders: ({ bidders }) => bidders,
    Winners: ({ winners }) => winners,
  });
  return html`${barChart(`Price by hour in ${terms.priceUnit}`, bars, 4)}
  ${table('Result by hour', 'scroll', [hourColumn(hours), ...columns], periods)}`;
}

export function resultSection(auction: Auction, specification: Specification, result: Result): Html {
  const { periods } = result;
  const price = priceText(meanCents(periods.map((period) => priceTextToCents(period.price))));
  const totals = facts(
    {
      [specification.isHourly ? 'Mean price' : 'Price']: `${withThousands(price)} ${auction.terms.priceUnit}`,
      Offered: mwSpan(periods.map(({ offeredMw }) => offeredMw)),
      Requested: mwSpan(periods.map(({ requestedMw }) => requestedMw)),
      Allocated: mwSpan(periods.map(({ allocatedMw }) => allocatedMw)),
      Winners: `${result.winners} of ${counted(result.bidders, 'bidder')}`,
      'Congestion income': `${withThousands(result.congestionIncome)} EUR`,
    },
    'narrow',
  );
  const caveat = ` It is final once the time for contests has ended, on ${when(auction.contestUntil)}, and every contest is answered.`;
  const history = withQuery('/results', { direction: auction.direction, horizon: auction.horizon });
  return html`<h2>${auction.isProvisional ? 'Provisional result' : 'Final result'}</h2>
    <p><small>Published on ${when(result.publishedAt)}.${auction.isProvisional && caveat}</small></p>
    ${totals} ${specification.isHourly && byHour(specification, periods)}
    <p class="links">
      <a href="${auctionPath(auction.id)}/result.csv">Download the result (CSV)</a>
      <a href="${API_BASE}${auctionPath(auction.id)}/result.xml">Download the result (ENTSO-E XML)</a>
      <a href="${history}">Prices over time</a>
    </p>`;
}

function bidTable({ terms }: Specification, bids: readonly CurveBid[]): Html {
  const columns = figures<CurveBid>({
    [`Price ${terms.priceUnit}`]: ({ priceCents }) => priceText(priceCents),
    'Requested MW': ({ mw }) => mw,
    'Allocated MW': ({ allocatedMw }) => allocatedMw,
  });
  const kindOf = (bid: CurveBid): string =>
    [isBlock(bid) && `block over ${hoursLabel(bid)}`, bid.allOrNothing && 'all or nothing']
      .filter(Boolean)
      .join(', ');
  if (bids.some(kindOf)) columns.push({ heading: 'Kind', cell: kindOf });
  return html`<div>
    ${table('Bids in merit order', 'scroll tall', columns, bids.slice(0, MOST_BIDS_LISTED))}
    ${bids.length > MOST_BIDS_LISTED && html`<p><small>The first ${MOST_BIDS_LISTED} of ${withThousands(bids.length)} bids. The download has them all.</small></p>`}
  </div>`;
}

export function curveSection(specification: Specification, curve: Curve, hour: number): Html {
  const { isHourly, delivery, terms, offeredMw } = specification;
  const path = auctionPath(curve.auctionId);
  const all = curve.bids.map((bid) => ({ ...fromApiBid(bid), allocatedMw: toMw(bid.allocatedMw) }));
  const bids = bidsByPeriod(specification, all)[hour - 1];
  if (!bids) throw new Refusal('not-found', `${curve.auctionId} has no hour ${hour}.`);
  const hours = isHourly ? marketHours(delivery.firstDay) : [];
  const options = hours.map((each): [string, string] => [String(each.hour), each.label]);
  const caption = `Bids${isHourly ? ` for ${at(hours, hour - 1).label}` : ''}: ${terms.priceUnit} over MW`;
  const shown =
    bids.length === 0
      ? html`<p class="notice">There was no valid bid${isHourly && ' for this hour'}.</p>`
      : html`<div class="charts">
          ${curveChart(caption, bids, at(offeredMw, hour - 1))}${bidTable(specification, bids)}
        </div>`;
  return html`<h2 id="curve">Bid curve</h2>
    <p><small>The valid bids in merit order, after any trimming, with no names.</small></p>
    ${isHourly && html`<form action="${path}#curve">${choice('Hour', 'hour', options, String(hour))}<button>Show</button></form>`}
    ${shown}
    <p class="links"><a href="${path}/curve.csv">Download the bid curve (CSV)</a></p>`;
}
