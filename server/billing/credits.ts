import { at } from '../../shared/at';
import { type Line, resaleLines, resaleMonth, reversed, unusedLines } from '../../shared/billing/lines';
import { creditDay, type Schedule } from '../../shared/billing/schedule';
import { EXEMPT_REFUND } from '../../shared/billing/vat';
import { daysAfter } from '../../shared/calendar/days';
import { missingPriceText } from '../../shared/nominations/unused';
import { isInScope } from '../../shared/participants/terms';
import { totalsOf } from '../../shared/settlement/invoice';
import { NO_MONEY } from '../../shared/units/money';
import { linesOf } from '../invoices/listing';
import { payLinesOf } from '../secondary/resale-steps';
import { type Charged, disputeDay } from './charges';
import { cutPart, isOffInvoice } from './deductions';
import type { Draft, Drafts, Part } from './drafts';
import type { Billed, Survey, SurveyedRight } from './survey';
import { alreadyCreditedLine, uncreditedOf } from './uncredited';
import type { Vat } from './vat';

type Payment = Pick<Draft, 'companyId' | 'direction' | 'method' | 'dueOn' | 'disputeUntil'>;

/** How and by when a credit is settled, as far as the invoice that it follows does not take it up. */
export function creditPayment(
  companyId: string,
  schedule: Schedule,
  today: string,
  isInvoiceToCome = false,
): Payment {
  const { netting, paidWithinDays } = schedule.credit;
  return {
    companyId,
    direction: schedule.direction,
    method: netting && (netting.when === 'always' || isInvoiceToCome) ? 'netting' : 'transfer',
    dueOn: daysAfter(today, paidWithinDays),
    disputeUntil: disputeDay(schedule, today),
  };
}

/** What corrects an invoice has that invoice's rate, whatever has been set since. */
export function vatLike({ vatPercent, vatNote }: Billed): Vat & { vatPercent: string } {
  return { vatPercent: vatPercent.toString(), vatNote: vatNote ?? undefined };
}

/** What has been credited so far for resales that are now priced anew. */
async function creditedBefore({ transaction, officeId, resales }: Survey): Promise<Line[]> {
  if (resales.length === 0) return [];
  const invoices = await transaction.$queryRaw<{ lines: unknown }[]>`
    SELECT lines FROM "Invoice" invoice
    WHERE "officeId" = ${officeId}::uuid AND purpose = 'resale'
      AND "companyId" = ANY(${resales.map(({ holderId }) => holderId)}::uuid[])
      AND EXISTS (SELECT FROM "BilledItem" WHERE "invoiceId" = invoice.id
        AND split_part(key, ' ', 2) = ANY(${resales.map(({ id }) => id)}::text[]))
    ORDER BY rank`;
  return invoices.flatMap(linesOf);
}

/** Drafts the credits for curtailment, resale and unused rights once their month is over, and for late deductions at once. */
export async function draftCredits(survey: Survey, drafts: Drafts, { late, toCome }: Charged): Promise<void> {
  const { today, rights } = survey;

  function paymentFor({ holderId, auction: { schedule } }: SurveyedRight): Payment {
    const against = schedule.credit.netting?.against;
    const isInvoiceToCome =
      survey.hasMandate(holderId) &&
      [...toCome].some((right) => right.holderId === holderId && isInScope(against, right.auction.schedule));
    return creditPayment(holderId, schedule, today, isInvoiceToCome);
  }

  function add(right: SurveyedRight, purpose: 'curtailment' | 'resale' | 'unused', part: Part): void {
    const { schedule } = right.auction;
    if ((part.lines.length === 0 && !part.stopped) || creditDay(schedule, part.month) > today) return;
    const isExempt = purpose === 'curtailment' && !schedule.credit.curtailmentBearsVat;
    const vat = isExempt
      ? { vatPercent: '0', vatNote: EXEMPT_REFUND }
      : survey.vatOf(right.holderId, survey.now);
    drafts.add(
      [purpose, right.holderId, schedule.direction, part.month],
      () => ({ ...paymentFor(right), ...vat, purpose, kind: schedule.credit.document }),
      part,
    );
  }

  const uncredited = await uncreditedOf(
    survey.transaction,
    late.map(({ invoice }) => invoice.id),
  );
  const netLeft = new Map([...uncredited].map(([id, { net }]) => [id, net]));
  for (const { right, deduction, invoice } of late) {
    const { purpose, lines } = deduction;
    const left = totalsOf(lines, '0').net.plus(netLeft.get(invoice.id) ?? NO_MONEY);
    netLeft.set(invoice.id, left.lt(0) ? NO_MONEY : left);
    drafts.add(
      [purpose, invoice.id],
      () => ({
        ...paymentFor(right),
        ...vatLike(invoice),
        purpose,
        kind: 'credit-note',
        followsId: invoice.id,
      }),
      left.lt(0)
        ? { ...deduction, lines: [...lines, alreadyCreditedLine(at(lines, 0), left.negated())] }
        : deduction,
    );
  }
  for (const cut of survey.cuts) {
    const right = rights.get(cut.rightId);
    if (right && !isOffInvoice(right, cut)) add(right, 'curtailment', cutPart(right, cut));
  }
  for (const { rightId, month, key, sales } of survey.unused) {
    const right = rights.get(rightId);
    if (!right) continue;
    add(right, 'unused', {
      month,
      title: right.title,
      lines: unusedLines(right, month, sales),
      items: [{ key }],
      stopped: missingPriceText(sales.filter(({ priceCents }) => priceCents === null)),
    });
  }
  const before = await creditedBefore(survey);
  for (const resale of survey.resales) {
    const right = rights.get(resale.rightId);
    if (!right) continue;
    const lines = [
      ...before.filter(({ causeId }) => causeId === resale.id).map((line) => reversed(line, 'Priced anew')),
      ...resaleLines(right, {
        ...resale,
        from: resale.firstHour,
        to: resale.endHour,
        lines: payLinesOf(resale),
      }),
    ];
    add(right, 'resale', {
      month: resaleMonth(resale.delivery),
      title: right.title,
      lines,
      items: [{ key: resale.key }],
    });
  }
}
