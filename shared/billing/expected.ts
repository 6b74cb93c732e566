import type { Compensation } from '../api/curtailment';
import type { InvoiceLine } from '../api/invoices';
import { type ApiRight, type ApiRightMovement, factsOf, fromApiRuns, readHour } from '../api/rights';
import type { Resale } from '../api/secondary';
import { fromApiSale, type UnusedRight } from '../api/spreads';
import { readDelivery } from '../calendar/delivery';
import { groupBy } from '../group-by';
import { spanOf } from '../rights/hours';
import type { Run } from '../rights/runs';
import { lineAmount } from '../settlement/invoice';
import { moneyText } from '../units/money';
import { priceTextToCents } from '../units/quantities';
import {
  capacityLines,
  curtailmentLines,
  isTakenBack,
  type Line,
  resaleLines,
  takenBackLines,
  unusedLines,
} from './lines';
import type { BillingTerms } from './terms';

/** As the API lists them. What belongs to none of these rights is left out. */
export interface Dealings {
  readonly rights: readonly ApiRight[];
  readonly movements: readonly ApiRightMovement[];
  readonly compensation: readonly Compensation[];
  readonly resales: readonly Resale[];
  /** Where a rulebook pays for what is not nominated. */
  readonly unused?: readonly UnusedRight[];
  /** Of the rulebook of the right's border. */
  readonly termsOf: (right: ApiRight) => Pick<BillingTerms, 'billsHoursTakenBack'>;
}

/**
 * Every line that these rights lead to, whichever invoice or credit note carries it, and whenever. A cancelled
 * auction leads to none: what was invoiced for it is reversed. A month that is taken back whole has lines that add up
 * to nothing, and is never invoiced unless it already was.
 */
export function expectedLines({ rights, termsOf, ...dealings }: Dealings): InvoiceLine[] {
  const byRight = <T extends { rightId: string }>(all: readonly T[]): Map<string, T[]> =>
    groupBy(all, ({ rightId }) => rightId);
  const [movementsOf, cutsOf, resalesOf, unusedOf] = [
    byRight(dealings.movements),
    byRight(dealings.compensation),
    byRight(dealings.resales),
    byRight(dealings.unused ?? []),
  ];

  function linesOf(listed: ApiRight): Line[] {
    const right = { ...listed, ...factsOf(listed), endHour: readHour(listed.endsAt) };
    const movements = (movementsOf.get(right.id) ?? []).map((each) => ({
      ...each,
      runs: fromApiRuns(each.runs),
    }));
    if (movements.some(({ kind }) => kind === 'cancellation')) return [];
    const runsOf = (wanted: string): Run[] =>
      movements.flatMap(({ kind, runs }) => (kind === wanted ? runs : []));
    const award = runsOf('award');
    const isCredited = !right.isTransferred && !termsOf(listed).billsHoursTakenBack;
    return [
      ...[
        ...capacityLines(right, award, runsOf('maintenance')),
        ...(isCredited ? movements.filter(isTakenBack) : []).flatMap((each) =>
          takenBackLines(right, award, each),
        ),
      ].flatMap(({ lines }) => lines),
      ...(cutsOf.get(right.id) ?? []).flatMap((cut) =>
        curtailmentLines(right, {
          ...cut,
          from: readHour(cut.from),
          to: readHour(cut.to),
          priceCents: priceTextToCents(cut.price),
        }),
      ),
      ...(resalesOf.get(right.id) ?? []).flatMap((resale) =>
        resaleLines(right, {
          ...resale,
          ...spanOf(readDelivery(resale.delivery)),
          lines: resale.lines.map(({ mwh, price }) => ({ mwh, priceCents: priceTextToCents(price) })),
        }),
      ),
      ...(unusedOf.get(right.id) ?? []).flatMap(({ month, sales }) =>
        unusedLines(right, month, sales.map(fromApiSale)),
      ),
    ];
  }

  // A spread with a further field would take a fifth of a reconciliation's time.
  return rights.flatMap(linesOf).map((line) => Object.assign(line, { amount: moneyText(lineAmount(line)) }));
}
