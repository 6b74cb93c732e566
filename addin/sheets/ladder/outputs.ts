import { isBlock } from '../../../shared/auction/bid';
import { explainFaults } from '../../../shared/auction/fault';
import { readHours } from '../../../shared/auction/read-bid';
import { money, sumMoney, type Money } from '../../../shared/units/money';
import { sumMw } from '../../../shared/units/quantities';
import { capitalised } from '../../wording';
import type { Entry, Value } from '../parts/changes';
import { amountCell, priceCell } from '../parts/columns';
import { findFact, type Fact } from '../parts/title-block';
import { isPastGate, type AssessedBid, type Assessment, type ServerSide, type BidState } from './assess';
import { auctionFacts, HEADERS, LABELS } from './layout';
import type { LadderTable } from './read';
import { cancelledLine, lostText, previewLine, resultLine, resultPrices, serverLine } from './summary';

const STATUS_WORDS: Record<Exclude<BidState, 'cleared'>, string> = {
  invalid: 'Invalid',
  draft: 'Draft',
  submitted: 'Submitted',
  'changed-since': 'Changed since',
  refused: 'Refused',
  'not-submitted': 'Not submitted',
  'above-offer': 'Above the offer',
  'above-limit': 'Above the limit',
  void: 'Void',
  unknown: 'Not checked',
};

function statusText({ state, cleared, slot }: AssessedBid): string {
  if (state !== 'cleared') return STATUS_WORDS[state];
  const status = capitalised(cleared?.status ?? '');
  // Across a daily row, MW won is the hour's total, so each step says its own.
  return slot.step.number !== null && cleared?.allocatedMw ? `${status}: ${cleared.allocatedMw} MW` : status;
}

function reasonText(bid: AssessedBid, { lostVersion }: ServerSide): string {
  if (bid.cleared) return bid.cleared.reason;
  if (bid.state === 'invalid') return explainFaults(bid.faults);
  if (bid.state === 'above-offer')
    return `Submitted, but on this offer ${explainFaults(bid.faults).replace('Invalid', 'invalid')}`;
  if (bid.state === 'above-limit')
    return explainFaults(bid.faults).replace('Invalid:', 'It binds, but cannot be submitted again.');
  if (bid.state === 'refused') return `Refused: ${bid.refusal ?? ''}`;
  if (bid.state === 'not-submitted' && lostVersion !== undefined)
    return `${lostText(lostVersion)}. Send your receipt to the office`;
  if (bid.state === 'not-submitted') return 'This bid was not in the ladder that the server held at the gate';
  if (bid.state === 'void') return 'The auction is cancelled';
  return bid.preview ? `Preview. ${bid.preview.reason}` : 'No preview until the offer is published';
}

/** The result where there is one, else the preview. Past the gate, a bid that was never sent has neither. */
function figuresOf(bid: AssessedBid, { server }: Assessment): { allocatedMw: number; amount: Money }[] {
  if (bid.cleared) return [{ allocatedMw: bid.cleared.allocatedMw, amount: money(bid.cleared.amount) }];
  return bid.preview && (bid.state === 'submitted' || !isPastGate(server.auction)) ? [bid.preview] : [];
}

/** The one period that a row is about; none for a block, or for a row that names no hour. */
function periodOf(sheet: LadderTable, row: number): number | undefined {
  if (sheet.hourColumn === undefined) return 0;
  const hours = readHours(sheet.table.cell(row, sheet.hourColumn));
  return hours?.hour === undefined || isBlock(hours) ? undefined : hours.hour - 1;
}

function tableEntries(sheet: LadderTable, assessment: Assessment): Entry[] {
  const { specification, server, preview } = assessment;
  const hasOffer = specification.offerStatus !== 'none';
  const previewed = hasOffer && server.auction.status !== 'cancelled' ? preview.periods : [];
  const prices = server.result ? resultPrices(server.result) : previewed.map((period) => period.priceCents);
  const bidsByRow = new Map(sheet.rows.map((row): [number, AssessedBid[]] => [row, []]));
  for (const bid of assessment.rows) bidsByRow.get(bid.slot.row)?.push(bid);
  const [offer, clearingPrice, won, amount, reason] = (
    ['offer', 'clearingPrice', 'won', 'amount', 'reason'] as const
  ).map((name) => sheet.table.column(HEADERS[name]));

  return [...bidsByRow].flatMap(([row, bids]) => {
    const period = periodOf(sheet, row) ?? -1;
    const figures = bids.flatMap((bid) => figuresOf(bid, assessment));
    const price = specification.isHourly || figures.length > 0 ? prices[period] : undefined;
    const reasons = bids.map(
      (bid) => `${bid.slot.step.number ? `(${bid.slot.step.number}) ` : ''}${reasonText(bid, server)}`,
    );
    const values: [number | undefined, Value][] = [
      [
        specification.isHourly ? offer : undefined,
        hasOffer ? (specification.offeredMw[period] ?? null) : null,
      ],
      [clearingPrice, price === undefined ? null : priceCell(price)],
      [won, figures.length > 0 ? sumMw(figures.map((figure) => figure.allocatedMw)) : null],
      [amount, figures.length > 0 ? amountCell(sumMoney(figures.map((figure) => figure.amount))) : null],
      [reason, reasons.join('   ') || null],
      ...sheet.steps.map((step): [number | undefined, Value] => {
        const bid = bids.find(({ slot }) => slot.step === step);
        return [step.status, bid ? statusText(bid) : null];
      }),
    ];
    return values.flatMap(([column, value]) => (column === undefined ? [] : { row, column, value }));
  });
}

function bannerOf(assessment: Assessment): Fact {
  const { specification, server } = assessment;
  const { auction, result, award } = server;
  if (auction.status === 'cancelled') return { label: LABELS.result, text: cancelledLine(auction) };
  if (result && award) return { label: LABELS.result, text: resultLine(specification, result, award) };
  return { label: LABELS.preview, text: previewLine(assessment) };
}

function titleEntries({ table }: LadderTable, assessment: Assessment): Entry[] {
  const { specification, server } = assessment;
  const banner = bannerOf(assessment);
  const facts = [
    ...auctionFacts(server.auction, specification),
    { label: LABELS.server, text: serverLine(assessment) },
  ];
  return [...facts, banner].flatMap((fact) => {
    const cells = findFact(table, fact === banner ? [LABELS.preview, LABELS.result] : [fact.label]);
    return cells
      ? [
          { ...cells.label, value: fact.label },
          { ...cells.text, value: fact.text },
        ]
      : [];
  });
}

/** Every cell of a ladder sheet that is Tieline's to write, empty ones too, so that no old value stays. */
export function outputEntries(sheet: LadderTable, assessment: Assessment): Entry[] {
  return [...titleEntries(sheet, assessment), ...tableEntries(sheet, assessment)];
}
