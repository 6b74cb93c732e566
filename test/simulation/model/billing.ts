import { soldAt } from './auctions';
import { draft, finalInvoices, followPayments, grossOf, issue, netOf, openOf, settle } from './books';
import { sum } from './cents';
import { spreadAt } from './curtailment';
import type { Claim, Invoice, Market, Right } from './market';
import { costOf, kindOf, movedAt, profileOf } from './rights';
import { baseAuction } from './secondary';
import {
  addDays,
  addMonths,
  addWorkingDays,
  dayAt,
  HOUR,
  hoursIn,
  monthsOf,
  nthWorkingDay,
  spanOf,
} from './time';

const ACCOUNT_OF = {
  curtailment: 'compensation',
  forfeit: 'congestion-income',
  resale: 'resales',
  unused: 'resales',
};

const chargeOf = ({ rules }: Market, { auction }: Right) => rules.charge(auction.direction, auction.horizon);

/** When a month of a right is invoiced, what shares its invoice, and the days on which it may be due. */
function timing(market: Market, right: Right, month: string) {
  const { today, rules } = market;
  const { holder, auction, name } = right;
  const { daysOff, instalments, invoiceDay, prepaid, ...charge } = chargeOf(market, right);
  const resultsOn = auction.result!.day;
  const inFiveDays = (day: string) => addWorkingDays(daysOff, day, 5);
  const monthly = auction.horizon === 'yearly' ? baseAuction(market, auction.direction, month) : undefined;
  const occasion = [today, month, monthly && dayAt(monthly.offerAt)] as const;
  const dueOn = charge.dueOn(...occasion);
  if (invoiceDay) {
    const first = addMonths(month, auction.horizon === 'daily' ? 1 : -1);
    const days = [0, 1, 2].map((later) => nthWorkingDay(daysOff, addMonths(first, later), invoiceDay));
    return { from: days.find((day) => day >= resultsOn)!, shares: 'all', dueOn };
  }
  if (auction.horizon === 'daily') return { from: `${addMonths(month, 1)}-01`, shares: month, dueOn };
  if (holder.isExcluded && rules.callsInDebts)
    return { from: resultsOn, shares: name, dueOn: [inFiveDays(today)] };
  if (prepaid === 'always' || (prepaid && !holder.hasMandate))
    return { from: resultsOn, shares: name, dueOn: [resultsOn, today].map(inFiveDays) };
  if (!instalments || month.slice(5) <= '02') return { from: resultsOn, shares: name, dueOn };
  const from = `${addMonths(month, -instalments.monthsAhead)}-01`;
  return { from, shares: `${name} ${month}`, dueOn: instalments.dueOn(...occasion) };
}

/** One run's documents, each under what its parts have in common. */
class Run {
  readonly drafts = new Map<string, Invoice>();
  readonly taken = new Set<Claim>();
  /** Those that are invoiced in this run or a later one. */
  readonly toCome = new Set<Right>();

  add(key: unknown[], month: string, create: () => Invoice) {
    const invoice = this.drafts.get(key.join()) ?? create();
    this.drafts.set(key.join(), invoice);
    invoice.months.push(month);
    return invoice;
  }

  deduct(invoice: Invoice, claim: Claim) {
    invoice.lines.push([ACCOUNT_OF[claim.purpose], -claim.amount]);
    this.taken.add(claim);
  }
}

function chargeMonth(market: Market, run: Run, right: Right, month: string) {
  const { holder: company, auction } = right;
  const awarded = (hour: number) => movedAt(right, 'award', hour) + movedAt(right, 'maintenance', hour);
  const price = costOf(
    market,
    auction,
    profileOf(hoursIn(auction.horizon === 'daily' ? auction : spanOf(month)), awarded),
  );
  const deductions = market.claims.filter(
    (claim) => claim.isOffInvoice && claim.right === right && claim.month === month,
  );
  const isTakenBack = deductions.some(({ purpose }) => purpose === 'forfeit');
  if (price === 0 || (isTakenBack && sum(deductions.map(({ amount }) => amount)) >= price)) return;
  run.toCome.add(right);
  const { from, shares, dueOn } = timing(market, right, month);
  if (from > market.today) return;
  const [charge, { direction, horizon }] = [chargeOf(market, right), auction];
  const invoice = run.add([company.name, direction, shares], month, () =>
    draft(market, {
      ...{ company, direction, charge, purpose: horizon },
      kind: charge.isProForma ? 'pro-forma' : 'invoice',
      dueOn: dueOn.find((day) => day >= market.today) ?? addWorkingDays(charge.daysOff, market.today, 1),
    }),
  );
  if (invoice.purpose !== horizon) invoice.purpose = 'capacity';
  invoice.lines.push(['congestion-income', price]);
  invoice.billed.push({ right, month });
  for (const claim of deductions) run.deduct(invoice, claim);
}

function isCreditable({ rules, today }: Market, month: string) {
  const { invoiceDay, daysOff } = rules.charge(rules.directions[0], 'monthly');
  return (
    today >=
    (invoiceDay ? nthWorkingDay(daysOff, addMonths(month, 1), invoiceDay) : `${addMonths(month, 1)}-01`)
  );
}

/** Use it or sell it. */
function claimUnused(market: Market, right: Right, month: string) {
  const key = `${right.name} ${month}`;
  if (market.creditedUnused.has(key) || !isCreditable(market, month)) return;
  market.creditedUnused.add(key);
  const { direction } = right.auction;
  const lapsed = profileOf(hoursIn(spanOf(month)), (hour) => -movedAt(right, 'lapse', hour));
  const priceIn = (hour: number) =>
    soldAt(baseAuction(market, direction, dayAt(hour * HOUR)), hour) ?? spreadAt(market, direction, hour);
  const amount = sum([...lapsed].map(([hour, mw]) => mw * priceIn(hour)));
  if (amount > 0) market.claims.push({ purpose: 'unused', right, month, amount });
}

function credit(market: Market, run: Run, claim: Claim) {
  const { right, month, purpose, isOffInvoice } = claim;
  const [{ holder: company }, { direction }] = [right, right.auction];
  const follows = isOffInvoice ? right.invoices.get(month) : undefined;
  if (isOffInvoice ? !follows : !isCreditable(market, month)) return;
  const { kind, days, netted, isCurtailmentFreeOfVat } = market.rules.credit(direction);
  const hasInstalment = [...run.toCome].some(
    ({ holder, auction }) =>
      holder === company && auction.horizon === 'yearly' && auction.direction === direction,
  );
  const key = follows
    ? [purpose, market.invoices.indexOf(follows)]
    : [purpose, company.name, direction, month];
  const note = run.add(key, month, () =>
    draft(market, {
      ...{ company, direction, purpose, follows },
      kind: follows ? 'credit-note' : kind,
      dueOn: addDays(market.today, days),
      vatPerMille: !follows && purpose === 'curtailment' && isCurtailmentFreeOfVat ? 0 : company.vatPerMille,
      waitsForNetting: netted === 'against any invoice' || (netted && company.hasMandate && hasInstalment),
    }),
  );
  run.deduct(note, claim);
}

/** The credit that leaves nothing of an invoice takes all the VAT that is left. */
function takeRestOfVat(market: Market, drafts: Invoice[]) {
  const documents = [...market.invoices, ...drafts];
  for (const [follows, last] of new Map(drafts.map((note) => [note.follows, note]))) {
    if (!follows) continue;
    const others = [
      follows,
      ...documents.filter((each) => each.follows === follows && !each.isFinal && each !== last),
    ];
    if (sum(others.map(netOf)) + netOf(last) === 0)
      last.vat = sum(others.map((each) => netOf(each) - grossOf(each)));
  }
}

/** All that a run must issue now. Pass it on to `issueRun`. */
export function draftRun(market: Market) {
  const run = new Run();
  for (const right of market.rights) {
    for (const month of monthsOf(right.auction.delivery)) {
      if (right.isWon && !right.invoices.has(month)) chargeMonth(market, run, right, month);
      if (market.rules.isHarmonised && kindOf(right) === 'long-term') claimUnused(market, right, month);
    }
  }
  const byMonth = market.claims.toSorted(
    (a, b) => a.month.localeCompare(b.month) || a.purpose.localeCompare(b.purpose),
  );
  for (const claim of byMonth) if (!run.taken.has(claim)) credit(market, run, claim);
  market.claims = market.claims.filter((claim) => !run.taken.has(claim));
  const drafts = [...run.drafts.values()];
  takeRestOfVat(market, drafts);
  const creditedTo = (invoice: Invoice) =>
    sum(drafts.filter(({ follows }) => follows === invoice).map(grossOf));
  return [...drafts, ...finalInvoices(market, (proForma) => openOf(proForma) + creditedTo(proForma) <= 0)];
}

function net(market: Market, invoice: Invoice, note: Invoice) {
  const amount = Math.min(openOf(invoice), -openOf(note));
  if (amount <= 0) return;
  settle(market, invoice, 'participants', amount);
  settle(market, note, 'participants', -amount);
  market.count('netting');
}

function settleFromDeposit(market: Market, invoice: Invoice) {
  const drawn = sum(invoice.billed.map(({ right }) => right.drawn));
  const more = Math.min(invoice.company.deposit, grossOf(invoice) - drawn);
  invoice.company.deposit -= more;
  settle(market, invoice, 'drawn-deposits', drawn);
  settle(market, invoice, 'deposits', more);
}

/** The order of the documents decides which are netted first. The rules leave it to the server. */
export function issueRun(market: Market, documents: Invoice[]) {
  for (const invoice of documents) {
    issue(market, invoice);
    if (invoice.charge?.drawsDeposit) settleFromDeposit(market, invoice);
    if (!invoice.isFinal) market.count(invoice.charge ? 'invoice' : 'credit');
  }
  for (const note of documents) if (note.follows) net(market, note.follows, note);
  for (const invoice of documents.filter(({ charge }) => charge)) {
    const { netted } = market.rules.credit(invoice.direction);
    const takes = ({ direction }: Invoice) =>
      netted === 'against any invoice' ||
      (netted && invoice.purpose === 'yearly' && direction === invoice.direction);
    for (const note of market.invoices)
      if (note.waitsForNetting && note.company === invoice.company && takes(note)) net(market, invoice, note);
  }
  followPayments(market);
}
