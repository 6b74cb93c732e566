import { capacityLines } from '../../shared/billing/lines';
import {
  dueDay,
  dueRuleOf,
  invoiceDay,
  isLaterInstalment,
  type Schedule,
  workingDaysAfter,
} from '../../shared/billing/schedule';
import type { DueRule } from '../../shared/billing/terms';
import { marketDay } from '../../shared/calendar/market-time';
import { groupBy } from '../../shared/group-by';
import { isInScope } from '../../shared/participants/terms';
import { isLongTerm } from '../../shared/rights/ledger';
import { borderOf } from '../../shared/rulebooks/border';
import { totalsOf } from '../../shared/settlement/invoice';
import { type Deduction, deductionsOf, runsOfKind } from './deductions';
import type { Drafts, Part } from './drafts';
import { type Billed, priceKey, type Survey, type SurveyedRight } from './survey';

/** What the charges leave for the credits. */
export interface Charged {
  /** Deductions from invoices that are already out. */
  late: { right: SurveyedRight; deduction: Deduction; invoice: Billed }[];
  /** The rights that will be invoiced in this run or a later one. */
  toCome: Set<SurveyedRight>;
}

/** By direction and month, the day on which the office means to specify the monthly auction. */
async function loadSpecificationDays({ transaction, officeId, today }: Survey): Promise<Map<string, string>> {
  const auctions = await transaction.auction.findMany({
    where: {
      officeId,
      horizon: 'monthly',
      delivery: { gte: today.slice(0, 7) },
      state: { not: 'cancelled' },
    },
    select: { direction: true, delivery: true, offerDueAt: true },
    orderBy: { offerDueAt: 'desc' },
  });
  return new Map(
    auctions.map(({ direction, delivery, offerDueAt }) => [
      `${direction} ${delivery}`,
      marketDay(offerDueAt.getTime()).toString(),
    ]),
  );
}

export function disputeDay(schedule: Schedule, today: string): string | undefined {
  const days = schedule.charge.disputeWorkingDays;
  return days === undefined ? undefined : workingDaysAfter(schedule, today, days);
}

/** A month that costs nothing is paid for with the next one, or with the last. */
function pricesOf(right: SurveyedRight): (Part & { key: string })[] {
  const months = capacityLines(right, runsOfKind(right, 'award'), runsOfKind(right, 'maintenance'));
  return months.map(({ month, to, lines }, index) => {
    const key = priceKey(right.id, month);
    const firstHour = months[index - 1]?.to ?? right.firstHour;
    const endHour = index === months.length - 1 ? right.endHour : to;
    return { key, month, title: right.title, lines, items: [{ key, rightId: right.id, firstHour, endHour }] };
  });
}

function addCharge(
  survey: Survey,
  drafts: Drafts,
  { holderId: companyId, id, auction }: SurveyedRight,
  part: Part,
  when: { prepayment?: DueRule; monthlySpecifiedOn?: string },
): void {
  const { schedule, resultsOn } = auction;
  const { charge, credit, direction, horizon } = schedule;
  const [{ today }, { month }] = [survey, part];
  // A win that uses cover keeps the rate of its gate, as its cover does.
  const vat = survey.vatOf(companyId, charge.drawsDeposit ? auction.closesAt : survey.now);
  const shares = {
    instalments: [id, !when.prepayment && isLaterInstalment(schedule, month) ? month : 'first'],
    'after-results': [id],
    'after-month': [horizon, month],
    'invoice-day': [],
  };
  const draft = drafts.add(
    ['charge', companyId, direction, vat.vatPercent, ...shares[charge.cycle.rule]],
    () => ({
      ...{ companyId, direction, ...vat },
      kind: charge.isProForma ? 'pro-forma' : 'invoice',
      purpose: horizon,
      dueOn: dueDay(schedule, when.prepayment ?? dueRuleOf(schedule, month), {
        ...when,
        month,
        issuedOn: today,
        resultsOn,
      }),
      disputeUntil: disputeDay(schedule, today),
      method: charge.collects && survey.hasMandate(companyId) ? 'direct-debit' : 'transfer',
      nets: isInScope(credit.netting?.against, schedule) ? credit.netting?.against : undefined,
      drawsDeposit: charge.drawsDeposit,
    }),
    part,
  );
  if (draft.purpose !== horizon) draft.purpose = 'capacity';
}

/** The rule by which all that is left of a win falls due at once, if there is one. */
function prepaymentOf(
  survey: Survey,
  { holderId, auction: { schedule } }: SurveyedRight,
): DueRule | undefined {
  const days = schedule.rulebook.participation.debtsDueWorkingDays;
  if (
    days !== null &&
    isLongTerm(schedule.horizon) &&
    survey.isExcluded(holderId, borderOf(schedule.direction))
  )
    return { rule: 'working-days', days, after: 'issue' };
  return survey.hasMandate(holderId) ? undefined : schedule.charge.prepayment;
}

/** Paid hours with no invoice were marked so by an office that has billed them elsewhere. */
function isBilledElsewhere({ auction, paidUntilHour }: SurveyedRight, { items }: Part): boolean {
  return (
    isLongTerm(auction.schedule.horizon) && items.every(({ endHour = Infinity }) => endHour <= paidUntilHour)
  );
}

/** Drafts the price of each month of a won right whose time has come, less what was curtailed or taken back. */
export async function draftCharges(survey: Survey, drafts: Drafts): Promise<Charged> {
  const charged: Charged = { late: [], toCome: new Set() };
  const specifiedOn = await loadSpecificationDays(survey);
  const cutsOf = groupBy(survey.cuts, ({ rightId }) => rightId);
  for (const right of survey.rights.values()) {
    if (!right.isWon) continue;
    const { schedule, resultsOn } = right.auction;
    const prepayment = prepaymentOf(survey, right);
    const deductions = deductionsOf(survey, right, cutsOf.get(right.id) ?? []);
    for (const price of pricesOf(right)) {
      const { month } = price;
      const own = deductions.filter((deduction) => deduction.month === month);
      const invoice = survey.billed.get(price.key);
      if (invoice) {
        charged.late.push(...own.map((deduction) => ({ right, deduction, invoice })));
        continue;
      }
      if (isBilledElsewhere(right, price)) continue;
      const [lines, items] = [
        [price, ...own].flatMap((part) => part.lines),
        [price, ...own].flatMap((part) => part.items),
      ];
      if (own.some(({ purpose }) => purpose === 'forfeit') && totalsOf(lines, '0').net.lte(0)) continue;
      charged.toCome.add(right);
      const from = prepayment ? resultsOn : invoiceDay(schedule, month, resultsOn);
      if (from > survey.today) continue;
      const monthlySpecifiedOn = specifiedOn.get(`${schedule.direction} ${month}`);
      addCharge(survey, drafts, right, { ...price, lines, items }, { prepayment, monthlySpecifiedOn });
    }
  }
  return charged;
}
