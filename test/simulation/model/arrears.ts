import { draft, followPayments, grossOf, issue, openOf, settle } from './books';
import { divide, sum } from './cents';
import { type Company, type Invoice, type Market, type Right, verdict } from './market';
import { reduceNominations } from './nominations';
import { costOf, heldAt, kindOf, move, profileOf } from './rights';
import { baseAuction, recheckDeals } from './secondary';
import { addDays, addWorkingDays, firstHourOf, hoursIn, monthOf, monthsOf, spanOf } from './time';

export const debtsOf = (market: Market, company: Company) =>
  market.invoices.filter((invoice) => invoice.company === company && openOf(invoice) > 0);

/** For each day begun after the due date, on what was open as it began. */
export function interestOn(market: Market, invoice: Invoice) {
  const terms = invoice.charge?.late.interest;
  let total = 0n;
  for (let day = addDays(invoice.dueOn, 1); terms && day <= market.today; day = addDays(day, 1)) {
    const paid = sum(invoice.settlements.filter(({ valueOn }) => valueOn < day).map(({ amount }) => amount));
    const rate = market.rates.get(
      `${terms.series} ${monthOf(terms.isFixedOnIssue ? invoice.issuedOn : day)}`,
    )!;
    total += BigInt(Math.max(0, grossOf(invoice) - paid)) * BigInt(rate + 100 * terms.points);
  }
  return divide(total, 365 * 10_000);
}

export function chargeInterest(market: Market, invoice: Invoice) {
  const { company, direction, months, charge } = invoice;
  const dueOn = addWorkingDays(charge!.daysOff, addDays(market.today, 13), 1);
  const lines: Invoice['lines'] = [['interest', interestOn(market, invoice)]];
  issue(
    market,
    draft(market, {
      company,
      direction,
      months,
      lines,
      dueOn,
      kind: 'invoice',
      purpose: 'interest',
      vatPerMille: 0,
    }),
  );
  invoice.isInterestCharged = true;
  market.count('interest');
}

export function inDefault({ invoices, today }: Market) {
  return invoices.filter((invoice) => {
    const { charge, isDefaultDecided, dueOn, months } = invoice;
    if (!charge || isDefaultDecided || dueOn >= today || openOf(invoice) <= 0) return false;
    return charge.late.lastDay({ ...invoice, month: months[0]! }) < today;
  });
}

function takeBack(market: Market, right: Right, fromHour: number) {
  const { auction } = right;
  for (const month of monthsOf(auction.delivery)) {
    const hours = hoursIn(spanOf(month));
    const taken = profileOf(hours, (hour) => (hour >= fromHour ? heldAt(right, hour) : 0));
    for (const [hour, mw] of taken) move(right, 'forfeit', hour, -mw);
    const amount = market.rules.billsHoursTakenBack ? 0 : costOf(market, auction, taken);
    if (amount > 0) market.claims.push({ purpose: 'forfeit', right, month, amount, isOffInvoice: true });
    const again = baseAuction(market, auction.direction, month);
    if (!again || again.result || auction.product !== 'base') continue;
    const flatMw = Math.min(...hours.map((hour) => taken.get(hour) ?? 0));
    if (again.offered) again.offered[0]! += flatMw;
    else again.releasedMw += flatMw;
  }
}

function takeRights(market: Market, { company, direction, charge, billed }: Invoice) {
  const { takes } = charge!.late;
  const isConcerned = (right: Right) =>
    takes === 'all on the border' ||
    (takes === 'all in the direction'
      ? right.auction.direction === direction
      : billed.some((each) => each.right === right));
  const from = firstHourOf(market.firstOpenDay['long-term']);
  const heldMwh = () => sum(market.rights.map(({ held }) => held.reduce((total, mw) => total + mw, 0)));
  const before = heldMwh();
  for (const right of market.rights) {
    if (
      takes &&
      right.holder === company &&
      right.isWon &&
      kindOf(right) === 'long-term' &&
      isConcerned(right)
    )
      takeBack(
        market,
        right,
        takes === 'promised hours of those billed' ? Math.max(from, right.paidUntil) : from,
      );
  }
  if (heldMwh() === before) return;
  market.count('rights taken back');
  for (const each of market.rules.directions) {
    reduceNominations(market, each, from);
    recheckDeals(market, each, { from, to: Infinity }, [company]);
  }
}

function exclude(market: Market, company: Company) {
  company.isExcluded = true;
  market.count('exclusion');
  if (!market.rules.callsInDebts) return;
  const dueOn = addWorkingDays(market.rules.daysOff, market.today, 5);
  for (const invoice of debtsOf(market, company)) if (invoice.dueOn > dueOn) invoice.dueOn = dueOn;
}

/** Every company's guarantee reaches to any debt. */
export function confirmDefault(market: Market, invoice: Invoice, extent: 'full' | 'guarantee-only') {
  const { draws, excludes } = invoice.charge!.late;
  const awaitsCredit = market.claims.some(
    (claim) => claim.isOffInvoice && claim.right.invoices.get(claim.month) === invoice,
  );
  return verdict({ 'condition-not-met': awaitsCredit || (extent !== 'full' && !draws) }, () => {
    invoice.isDefaultDecided = true;
    if (extent === 'full') takeRights(market, invoice);
    if (draws) settle(market, invoice, 'bank', openOf(invoice));
    followPayments(market);
    if (extent === 'full' && excludes && !invoice.company.isExcluded) exclude(market, invoice.company);
    market.count('default');
  });
}

export function readmit(market: Market, company: Company) {
  const isUnsettled = ({ holder, auction, invoices }: Right) =>
    holder === company &&
    invoices.size === 0 &&
    market.rules.charge(auction.direction, auction.horizon).drawsDeposit;
  const answer = verdict({ 'condition-not-met': debtsOf(market, company).length > 0 }, () => {
    company.isExcluded = false;
    market.count('readmission');
  });
  // The model keeps no account of cover, which a daily win uses until it is invoiced.
  return { ...answer, tolerated: market.rights.some(isUnsettled) ? 'condition-not-met' : undefined };
}
