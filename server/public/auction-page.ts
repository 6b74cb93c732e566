import type { Auction } from '../../shared/api/auctions';
import { API_BASE } from '../../shared/api/route';
import { at } from '../../shared/at';
import { bidRulesText } from '../../shared/auction/bid-rules-text';
import { answerDeadline } from '../../shared/auction/contest';
import { type Specification, specify } from '../../shared/auction/specification';
import { auctionTitle } from '../../shared/auction/title';
import { marketHours, timeLabel } from '../../shared/calendar/market-time';
import { countProductHours, type Peak } from '../../shared/calendar/products';
import { bindingTime, nominationDeadline } from '../../shared/nominations/deadlines';
import { rulebooks } from '../../shared/rulebooks/catalogue';
import { withThousands } from '../../shared/units/quantities';
import { mwSpan } from '../../shared/wording';
import { findAuction } from '../auctions/auction';
import { presentAuctions } from '../auctions/listing';
import type { Context } from '../platform/context';
import { publicCurve, publicResult } from '../results/public-result';
import { type Content, type Html, html } from './html';
import { auctionPath, type Column, facts, type Page, table } from './layout';
import { auctionLink } from './list-parts';
import { publicAuctions } from './published';
import { curveSection, hourColumn, resultSection } from './result-sections';
import { isPostponed, offerText, statusText, when } from './words';

function alerts(auction: Auction, otherRuns: readonly Auction[]): Content {
  const alert = (lead: string, text: Content): Html =>
    html`<p class="notice alert"><strong>${lead}</strong> ${text}</p>`;
  const runs = (lead: string, number: number): Content =>
    otherRuns.filter(({ run }) => run === number).map((other) => alert(lead, auctionLink(other)));
  return [
    auction.status === 'cancelled' && alert('Cancelled.', auction.reason),
    isPostponed(auction) && alert('Postponed.', auction.reason),
    runs('It is run again:', auction.run + 1),
    runs('It replaces the cancelled auction', auction.run - 1),
  ];
}

const MAINTENANCE: Column<Auction['maintenance'][number]>[] = [
  { heading: 'From', cell: ({ from }) => when(from) },
  { heading: 'To', cell: ({ to }) => when(to) },
  { heading: 'Offer meanwhile', cell: ({ offeredMw }) => mwSpan([offeredMw]), isFigure: true },
];

function peakText({ hours, days }: Peak): string {
  const span = [hours.from, hours.to].map((hour) => `${String(hour).padStart(2, '0')}:00`).join('–');
  const holidays = days.holidaysOf.length > 0 ? `, except holidays in ${days.holidaysOf.join(' or ')}` : '';
  return `${span}, Monday to Friday${holidays}`;
}

/** Where an operator sets the time, it can change during the delivery, so it is no part of the specification. */
function nominationText({ rulebook }: Auction, { delivery, isHourly }: Specification): string | false {
  const terms = rulebooks.find(({ id }) => id === rulebook)?.nominations;
  const dueBy = terms?.dueBy[isHourly ? 'daily' : 'long-term'];
  if (!terms || !dueBy || dueBy === 'operator') return false;
  if (isHourly) return timeLabel(nominationDeadline({ terms, setTimes: [] }, 'daily', delivery.firstDay));
  return `${bindingTime(dueBy) ?? ''} on the ${terms.schedulingDays ? 'last auction day' : 'day'} before each day of use`;
}

function specificationSection(auction: Auction, specification: Specification): Html {
  const { terms, delivery, product, isHourly } = specification;
  const hasPeak = product !== 'base' || terms.blockBidsAllowed;
  const sold = facts(
    {
      Status: auction.status === 'cleared' ? 'Cleared' : statusText(auction),
      Offer: offerText(auction),
      'Hours of delivery': withThousands(countProductHours(delivery, product, terms.peak)),
      'Peak hours': hasPeak && peakText(terms.peak),
      'Prices in': terms.priceUnit === 'EUR/MW' ? 'EUR/MW for the whole period' : terms.priceUnit,
      'Auction office': auction.office,
      Id: auction.id,
    },
    'wide',
  );
  const answersDueAt = answerDeadline(terms, Date.parse(auction.contestUntil));
  const dates = facts(
    {
      'Final offer due': when(auction.offerDueAt),
      'Bidding opens': when(auction.opensAt),
      Gate: when(auction.closesAt),
      'Result due': when(auction.resultsDueAt),
      'Contests until': when(auction.contestUntil),
      'Answers to contests due': answersDueAt !== null && timeLabel(answersDueAt),
      'Nominations until': nominationText(auction, specification),
    },
    'wide',
  );
  // A result's own table has the offer of each hour.
  const showsHours = isHourly && new Set(auction.offeredMw).size > 1 && auction.status !== 'cleared';
  const offerColumn: Column<number> = { heading: 'Offered MW', cell: withThousands, isFigure: true };
  const hours =
    showsHours &&
    table(
      'Offer by hour',
      'scroll',
      [hourColumn(marketHours(delivery.firstDay)), offerColumn],
      auction.offeredMw,
    );
  const rulebook = rulebooks.find(({ id }) => id === auction.rulebook)?.title ?? auction.rulebook;
  return html`<h2>Specification</h2>
    ${sold}
    <p class="links">
      <a href="${API_BASE}${auctionPath(auction.id)}/specification.xml"
        >Download the specification (ENTSO-E XML)</a
      >
    </p>
    <h2>Dates</h2>
    ${dates}
    ${
      hours &&
      html`<h2>Offer by hour</h2>
        <div class="narrow-table">${hours}</div>`
    }
    ${
      auction.maintenance.length > 0 &&
      html`<h2>Maintenance</h2>
        ${table('Maintenance periods', 'cards', MAINTENANCE, auction.maintenance)}`
    }
    <h2>Rules for bidders</h2>
    <p><small>${rulebook} (${auction.rulebook}), in short</small></p>
    <ul>
      ${bidRulesText(specification).map((sentence) => html`<li>${sentence}</li>`)}
    </ul>
    ${['announced', 'open'].includes(auction.status) && html`<p><a href="/add-in">How to bid</a></p>`}`;
}

/** `hour` chooses the curve of a daily auction. */
export async function auctionPage(context: Context, id: string, hour: number): Promise<Page> {
  const { general } = context.databases;
  const stored = await findAuction(general, id, undefined);
  const auction = at(await presentAuctions(context, undefined, [stored]), 0);
  const { direction, delivery, product, run } = auction;
  const otherRuns = await publicAuctions(context, {
    where: { borderId: stored.borderId, direction, delivery, product, run: { in: [run - 1, run + 1] } },
  });
  const specification = specify(auction);
  const result = auction.status === 'cleared' && (await publicResult(general, stored));
  const curve = result && auction.terms.publishesCurve && (await publicCurve(general, stored));
  return {
    title: auctionTitle(auction),
    body: html`${alerts(auction, otherRuns)} ${result && resultSection(auction, specification, result)}
    ${curve && curveSection(specification, curve, hour)} ${specificationSection(auction, specification)}`,
  };
}
