import type { InvoiceLine } from '../api/invoices';
import { type ApiRight, type ApiRightMovement, fromApiRuns } from '../api/rights';
import { type Dealings, expectedLines } from '../billing/expected';
import { reversed } from '../billing/lines';
import { creditDay, invoiceDay, type Schedule, scheduleOf } from '../billing/schedule';
import { daysAfter } from '../calendar/days';
import { deliveryAround } from '../calendar/delivery';
import { clockLabel, marketDay, marketOffsetMs, timeText } from '../calendar/market-time';
import { dateText } from '../calendar/wording';
import { groupBy } from '../group-by';
import { Memory } from '../memory';
import { type Rulebook, termsFor } from '../rulebooks/rulebook';
import { money, moneyText } from '../units/money';
import { amountOf, type ExpectedLine } from './lines';
import { clockOf, trapsOf } from './traps';

/** All that the expected lines are made from. No figure of an invoice is among it. */
export interface Holdings extends Omit<Dealings, 'termsOf'> {
  readonly rulebookOf: (direction: string) => Rulebook;
  /** The rate of the participant's account with the office that bills this right. */
  readonly vatPercentOf: (right: ApiRight) => string | null;
}

/** An office has a week from the first day on which it may invoice, as CEPS has until the 8th (cz-at, art. 8). */
const DAYS_TO_INVOICE = 7;

export function subjectOf({ kind, rightId, month }: Pick<InvoiceLine, 'kind' | 'rightId' | 'month'>): string {
  return `${kind} ${rightId ?? ''} ${month ?? ''}`;
}

export function dayAt(instant: string): string {
  const time = Date.parse(instant);
  return new Date(time + marketOffsetMs(time)).toISOString().slice(0, 10);
}

/** The calendar is slow, and a month's rights ask it the same few questions. */
const MOST_ANSWERS = 10_000;

function scheduleOfRight({ direction, class: kind, startsAt }: ApiRight, rulebook: Rulebook): Schedule {
  const horizon = kind === 'intraday' ? 'daily' : kind;
  const delivery = deliveryAround(marketDay(Date.parse(startsAt)), horizon).text;
  return scheduleOf(rulebook, { direction, delivery, terms: termsFor(rulebook, direction, horizon) });
}

/** What a cancelled auction or a default has undone is expected only if it was invoiced, and then with its credit. */
function withUndoing(
  lines: readonly InvoiceLine[],
  isCancelled: boolean,
  isInvoiced: (subject: string) => boolean,
): readonly InvoiceLine[] {
  if (isCancelled) {
    const invoiced = lines.filter((line) => isInvoiced(subjectOf(line)));
    const undo = (line: InvoiceLine): InvoiceLine => ({
      ...reversed(line, 'Cancelled'),
      kind: line.kind === 'capacity' ? 'cancellation' : line.kind,
      amount: moneyText(money(line.amount).negated()),
    });
    return [...invoiced, ...invoiced.map(undo)];
  }
  const isPrice = ({ kind }: InvoiceLine): boolean => kind === 'capacity' || kind === 'forfeit';
  if (!lines.some(({ kind }) => kind === 'forfeit')) return lines;
  const gone = [...groupBy(lines.filter(isPrice), ({ month }) => month).values()].filter(
    (own) => money(amountOf(own)).isZero() && !own.some((line) => isInvoiced(subjectOf(line))),
  );
  return lines.filter((line) => !gone.some((own) => own.includes(line)));
}

const hourOf = ({ from }: InvoiceLine): string => (from ? `, ${clockLabel(Date.parse(from))}` : '');

/** What tells a line from the others of its right and month. */
function detailOf(line: InvoiceLine, right: ApiRight, isAlone: boolean): string {
  const from = Date.parse(line.from ?? right.startsAt);
  if (right.class === 'daily') return '';
  // A resale has a line for each price, all with its first hour.
  if (line.kind === 'resale') return `, ${dateText(dayAt(line.from ?? right.startsAt))} at ${line.price}`;
  if (line.kind === 'curtailment') return `, ${timeText(from)}`;
  return isAlone || line.mw === null ? '' : `, ${Math.abs(line.mw)} MW`;
}

/** `isInvoiced` is asked only about what has been undone. */
export function expectedOf(holdings: Holdings, isInvoiced: (subject: string) => boolean): ExpectedLine[] {
  const { rights, movements, compensation, rulebookOf } = holdings;
  const movementsOf = groupBy(movements, ({ rightId }) => rightId);
  const linesOf = groupBy(
    expectedLines({
      ...holdings,
      movements: movements.filter(({ kind }) => kind !== 'cancellation'),
      termsOf: ({ direction }) => rulebookOf(direction).billing,
    }),
    ({ rightId }) => rightId,
  );
  const cutOn = new Map(compensation.map(({ curtailmentId, issuedAt }) => [curtailmentId, dayAt(issuedAt)]));
  const [schedules, days, clocks] = [
    new Memory<Schedule>(MOST_ANSWERS),
    new Memory<string>(MOST_ANSWERS),
    new Memory<ReturnType<typeof clockOf>>(MOST_ANSWERS),
  ];

  const hours = new Memory<string>(MOST_ANSWERS);

  function ofRight(right: ApiRight, own: readonly ApiRightMovement[]): ExpectedLine[] {
    const isCancelled = own.some(({ kind }) => kind === 'cancellation');
    const lines = withUndoing(linesOf.get(right.id) ?? [], isCancelled, isInvoiced);
    if (lines.length === 0) return [];
    const kind = `${right.direction} ${right.class} ${dayAt(right.startsAt).slice(0, 7)}`;
    const schedule = schedules.recall(kind, () => scheduleOfRight(right, rulebookOf(right.direction)));
    const runsOf = (wanted: string): ReturnType<typeof fromApiRuns> =>
      own.flatMap((movement) => (movement.kind === wanted ? fromApiRuns(movement.runs) : []));

    function invoiceBy(line: InvoiceLine, month: string): string {
      const cause = line.kind === 'capacity' ? 'award' : line.kind;
      const bookedAt = own.findLast((movement) => movement.kind === cause)?.bookedAt ?? right.startsAt;
      const knownOn = cutOn.get(line.causeId ?? '') ?? dayAt(bookedAt);
      return days.recall(`${kind} ${line.kind} ${month} ${knownOn}`, () => {
        const isCredit = line.kind === 'curtailment' || line.kind === 'resale';
        const usual = isCredit ? creditDay(schedule, month) : invoiceDay(schedule, month, knownOn);
        return daysAfter(usual > knownOn ? usual : knownOn, DAYS_TO_INVOICE);
      });
    }

    return [...groupBy(lines, subjectOf)].flatMap(([subject, alike]) => {
      const month = alike[0]?.month ?? '';
      const isCapacity = alike[0]?.kind === 'capacity' && right.prices.length === 1;
      const traps = isCapacity
        ? trapsOf(
            clocks.recall(month, () => clockOf(month)),
            runsOf,
          )
        : {};
      const hasMonths = right.class === 'yearly' || right.class === 'quarterly';
      const [vatPercent, lastDays] = [holdings.vatPercentOf(right), new Memory<string>(MOST_ANSWERS)];
      return alike.map((line): ExpectedLine => {
        const title = hasMonths ? `${line.text}: ${dateText(`${month}-01`).slice(2)}` : line.text;
        const isVatExempt = line.kind === 'curtailment' && !schedule.credit.curtailmentBearsVat;
        return {
          auctionId: line.auctionId,
          from: line.from,
          mw: line.mw,
          hours: line.hours,
          quantity: line.quantity,
          unit: line.unit,
          price: line.price,
          amount: line.amount,
          subject,
          title,
          text:
            title +
            (right.class === 'daily' && alike.length > 1
              ? hours.recall(line.from ?? '', () => hourOf(line))
              : detailOf(line, right, alike.length === 1)),
          month,
          isVatExempt,
          vatPercent: isVatExempt ? '0' : vatPercent,
          invoiceBy: lastDays.recall(line.causeId ?? '', () => invoiceBy(line, month)),
          traps,
        };
      });
    });
  }

  return rights.flatMap((right) => ofRight(right, movementsOf.get(right.id) ?? []));
}
