import { at } from '../../../shared/at';
import { requestedMwByPeriod } from '../../../shared/auction/amounts';
import { hoursLabel, isBlock } from '../../../shared/auction/bid';
import type { MeritEntry } from '../../../shared/auction/merit-table';
import { auctionTitle } from '../../../shared/auction/title';
import { timeLabel, timeText } from '../../../shared/calendar/market-time';
import { cost, sumMoney } from '../../../shared/units/money';
import { sumMw } from '../../../shared/units/quantities';
import { capitalised, euros, mwAndEnergy, priceSpan } from '../../wording';
import type { Value } from '../parts/changes';
import { amountCell, priceCell, TWO_DECIMALS, WHOLE_NUMBER, type Column } from '../parts/columns';
import { AMOUNT, HEADERS, REASON, WON } from '../ladder/layout';
import type { Register } from '../parts/registers';
import { auctionFact, offerText, unitText, type Fact } from '../parts/title-block';
import { specify } from '../../../shared/auction/specification';
import type { BookReview, LadderTotal } from './review';

/** Saved workbooks are read by this label, so it stays as it is. */
export const WHAT_IF = 'What if';

interface BookRow {
  readonly place: number;
  readonly period: number;
  /** An invalid bid has none. */
  readonly merit?: MeritEntry & { readonly rank: number };
}

type ValueColumn<Row> = Column & { readonly value: (row: Row) => Value };

function tableOf<Row>(
  wanted: readonly (ValueColumn<Row> | false)[],
  rows: readonly Row[],
): Pick<Register, 'columns' | 'rows'> {
  const columns = wanted.filter((column) => column !== false);
  return { columns, rows: rows.map((row) => columns.map(({ value }) => value(row))) };
}

/** Hour by hour: the valid bids in merit order, then the invalid ones. */
function bookRows({ merit, bids, results }: BookReview): BookRow[] {
  const byPeriod = merit.map((entries, period): BookRow[] =>
    entries.map((entry, index) => ({ place: entry.place, period, merit: { ...entry, rank: index + 1 } })),
  );
  results.forEach(({ status }, place) => {
    const period = (at(bids, place).hour ?? 1) - 1;
    if (status === 'invalid') at(byPeriod, period).push({ place, period });
  });
  return byPeriod.flat();
}

function clearingFact({ auction, specification, clearing, totals, isWhatIf }: BookReview): Fact {
  const basis = isWhatIf
    ? `WHAT IF the offer were ${offerText(specification)}`
    : auction.status === 'cancelled'
      ? 'Cancelled, so void'
      : 'On the published offer';
  const figures = [
    `price ${priceSpan(
      specification,
      clearing.periods.map(({ priceCents }) => priceCents),
    )}`,
    `allocated ${mwAndEnergy(
      specification,
      clearing.periods.map(({ allocatedMw }) => allocatedMw),
    )}`,
    `income ${euros(sumMoney(totals.map(({ amount }) => amount)))}`,
  ];
  return { label: 'Clearing', text: `${basis}:  ${figures.join('  ·  ')}`, style: 'previewBanner' };
}

export function bookRegister(review: BookReview): Register {
  const { auction, specification, bids, results, clearing, totals } = review;
  const { isHourly, terms, billedHours } = specification;
  const names = new Map(totals.map(({ ladder: { company } }) => [company.id, company.name]));
  const bid = ({ place }: BookRow): (typeof bids)[number] => at(bids, place);
  const result = ({ place }: BookRow): (typeof results)[number] => at(results, place);
  const kind = (row: BookRow): Value =>
    isBlock(bid(row)) ? `Block, ${hoursLabel(bid(row))}` : bid(row).allOrNothing ? 'All or nothing' : null;
  const number = (header: string, width: number, value: (row: BookRow) => Value): ValueColumn<BookRow> => ({
    header,
    width,
    numberFormat: WHOLE_NUMBER,
    value,
  });
  return {
    name: `Book ${auction.id}`,
    title: `Bid book: ${auctionTitle(auction)}`,
    facts: [
      auctionFact(auction),
      {
        label: 'Offer',
        text: `${offerText(specify(auction))}; prices in ${unitText(specification)} · gate on ${timeLabel(Date.parse(auction.closesAt))}`,
      },
      { label: WHAT_IF, text: '', isInput: true },
      clearingFact(review),
    ],
    note: `Type another offer in MW beside "${WHAT_IF}"${isHourly ? ', for all hours or one for each,' : ''} to clear the book again. That changes nothing on the server.`,
    keyColumns: isHourly ? 2 : 1,
    ...tableOf<BookRow>(
      [
        { header: 'Bid no.', width: 80, align: 'left', value: ({ place }) => place + 1 },
        isHourly && number(HEADERS.hour, 66, ({ period }) => period + 1),
        number('Rank', 68, ({ merit }) => merit?.rank ?? null),
        { header: 'Participant', width: 190, value: (row) => names.get(bid(row).participant) ?? null },
        number(HEADERS.mw, 62, (row) => bid(row).mw),
        {
          header: HEADERS.price,
          width: 80,
          numberFormat: TWO_DECIMALS,
          value: (row) => priceCell(bid(row).priceCents),
        },
        terms.dominanceCap !== null &&
          number('MW after cap', 132, ({ place, merit }) =>
            merit ? at(clearing.outcomes, place).rankedMw : null,
          ),
        number('Running total', 136, ({ merit }) => merit?.totalMw ?? null),
        { ...WON, width: 96, value: (row) => result(row).allocatedMw },
        { header: 'Marginal', width: 96, value: ({ merit }) => (merit?.isMarginal ? '◀ Marginal' : null) },
        { header: HEADERS.status, width: 100, value: (row) => capitalised(result(row).status) },
        {
          ...AMOUNT,
          width: 140,
          value: (row) =>
            amountCell(
              cost(at(clearing.periods, row.period).priceCents, result(row).allocatedMw, billedHours),
            ),
        },
        (terms.blockBidsAllowed || terms.allOrNothingAllowed) && { header: 'Kind', width: 160, value: kind },
        { header: 'Time stamp', width: 170, value: (row) => timeText(bid(row).receivedAt ?? 0) },
        { ...REASON, value: (row) => result(row).reason },
      ],
      bookRows(review),
    ),
  };
}

export function totalsRegister(review: BookReview): Register {
  const { auction, specification, bids, results } = review;
  const unit = specification.isHourly ? 'MWh' : 'MW';
  const valid = ({ places }: LadderTotal): number[] =>
    places.filter((place) => at(results, place).status !== 'invalid');
  const number = (header: string, value: (total: LadderTotal) => Value): ValueColumn<LadderTotal> => ({
    header,
    width: 152,
    numberFormat: WHOLE_NUMBER,
    value,
  });
  return {
    name: `Totals ${auction.id}`,
    title: `Totals by participant: ${auctionTitle(auction)}`,
    facts: [auctionFact(auction), clearingFact(review)],
    note: "It follows the what-if cell of the bid book's sheet. Amounts are net of VAT.",
    keyColumns: 1,
    ...tableOf<LadderTotal>(
      [
        { header: 'Participant', width: 220, value: ({ ladder }) => ladder.company.name },
        { ...number('Bids', ({ places }) => places.length), width: 70 },
        { ...number('Invalid', (total) => total.places.length - valid(total).length), width: 84 },
        number(`${unit} requested`, (total) =>
          sumMw(
            requestedMwByPeriod(
              specification,
              valid(total).map((place) => at(bids, place)),
            ),
          ),
        ),
        number(`${unit} won`, ({ allocatedMw }) => sumMw(allocatedMw)),
        { ...AMOUNT, width: 140, value: ({ amount }) => amountCell(amount) },
        { ...number('Version', ({ ladder }) => ladder.version), width: 88 },
        { header: 'Content hash', width: 520, value: ({ ladder }) => ladder.contentHash },
      ],
      [...review.totals].sort((first, second) =>
        first.ladder.company.name.localeCompare(second.ladder.company.name),
      ),
    ),
  };
}
