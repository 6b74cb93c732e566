import { curtailmentLines, isTakenBack, takenBackLines } from '../../shared/billing/lines';
import { missingPriceText } from '../../shared/nominations/unused';
import type { Run } from '../../shared/rights/runs';
import type { Compensation } from '../platform/prisma-client/client';
import type { Part } from './drafts';
import { type Survey, type SurveyedRight, takenBackKey } from './survey';

/** It comes off the price of a month: on its invoice or, once that is out, by a credit note. */
export interface Deduction extends Part {
  purpose: 'curtailment' | 'forfeit';
}

export function runsOfKind({ movements }: SurveyedRight, wanted: string): Run[] {
  return movements.flatMap(({ kind, runs }) => (kind === wanted ? runs : []));
}

export function cutPart(right: SurveyedRight, cut: Compensation): Part {
  return {
    month: cut.month,
    title: right.title,
    lines: curtailmentLines(right, { ...cut, from: cut.firstHour, to: cut.endHour }),
    items: [{ key: `curtailment ${cut.id}` }],
    stopped:
      cut.settlement === 'awaits-spread'
        ? missingPriceText([{ from: cut.firstHour, basis: cut.settlement }])
        : undefined,
  };
}

/** A right that came by transfer has no invoice to take anything off. */
export function isOffInvoice(right: SurveyedRight, cut: Compensation): boolean {
  return right.isWon && cut.settlement === 'off-invoice';
}

/** Those that are not yet billed. */
export function deductionsOf(
  { billed }: Survey,
  right: SurveyedRight,
  cuts: readonly Compensation[],
): Deduction[] {
  const takenBack = right.auction.schedule.rulebook.billing.billsHoursTakenBack
    ? []
    : right.movements.filter(isTakenBack);
  return [
    ...cuts
      .filter((cut) => isOffInvoice(right, cut))
      .map((cut): Deduction => ({ ...cutPart(right, cut), purpose: 'curtailment' })),
    ...takenBack.flatMap((movement) =>
      takenBackLines(right, runsOfKind(right, 'award'), movement).flatMap(({ month, lines }): Deduction[] => {
        const key = takenBackKey(movement.id, month);
        return billed.has(key)
          ? []
          : [{ purpose: 'forfeit', month, title: right.title, lines, items: [{ key }] }];
      }),
    ),
  ];
}
