import { lastDayToPay } from '../../shared/arrears/deadlines';
import { type Debt, type InterestCharge, reckon } from '../../shared/arrears/interest';
import { type LatePaymentTerms, lateTermsFor } from '../../shared/arrears/terms';
import { type Horizon, HORIZONS } from '../../shared/calendar/delivery';
import type { WorkingDays } from '../../shared/calendar/working-days';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { termsFor } from '../../shared/rulebooks/rulebook';
import { invoiceDays } from '../../shared/timetable/timetable';
import { money, type Money, sumMoney } from '../../shared/units/money';
import type { Queries } from '../platform/database/database';
import type { Dunning, Invoice, Prisma } from '../platform/prisma-client/client';
import { loadRates } from '../rates/rates';

/** An invoice with all that its follow-up depends on. */
export interface FollowedDebt extends Debt, Omit<Dunning, 'dueOn'> {
  invoice: Omit<Invoice, 'lines'>;
  company: { id: string; name: string };
  open: Money;
  /** Of the TSO that invoiced it. */
  workingDays: WorkingDays;
  horizon: Horizon;
  terms: LatePaymentTerms;
  /** `null` for interest and damages, which lead to no default of their own. */
  lastDay: string | null;
  charges: (InterestCharge & { id: string })[];
}

/** `null` where the rules name no interest. */
export type Owed = ReturnType<typeof reckon> | null;

export const interestKey = (invoiceId: string, day: string): string => `interest ${invoiceId} ${day}`;
/** In the key of what makes good an earlier charge of interest. */
export const RECKONED_ANEW = 'reckoned-anew';
const isCharge = ({ purpose }: { purpose: string }): boolean =>
  purpose === 'interest' || purpose === 'damages';

const BILLED = { id: true, net: true, items: { select: { key: true } } } as const;
type Billed = Prisma.InvoiceGetPayload<{ select: typeof BILLED }>;

function readCharge({
  id,
  net,
  items,
  followers,
}: Billed & { followers: Billed[] }): InterestCharge & { id: string } {
  const isAnew = ({ key }: { key: string }): boolean => key.includes(RECKONED_ANEW);
  const given = (wanted: boolean): Money =>
    sumMoney(
      followers
        .filter((note) => note.items.some(isAnew) === wanted)
        .map((note) => money(note.net.toFixed(2)).abs()),
    );
  const days = new Set(items.filter((item) => !isAnew(item)).map(({ key }) => key.slice(-10)));
  return { id, days, net: money(net.toFixed(2)), credited: given(true), waived: given(false) };
}

export async function loadDebts(
  queries: Queries,
  search: Pick<Prisma.DunningFindManyArgs, 'where' | 'take' | 'skip' | 'cursor'>,
): Promise<FollowedDebt[]> {
  const rows = await queries.dunning.findMany({
    ...search,
    include: {
      invoice: {
        omit: { lines: true },
        include: {
          followers: {
            where: { purpose: 'interest' },
            select: { ...BILLED, followers: { select: BILLED } },
            orderBy: { rank: 'asc' },
          },
        },
      },
    },
    orderBy: { invoice: { rank: 'asc' } },
  });
  if (rows.length === 0) return [];
  const ids = rows.map(({ invoiceId }) => invoiceId);
  const lines = await queries.$queryRaw<{ invoiceId: string; valueOn: string; amount: string }[]>`
    SELECT "invoiceId", "valueOn", amount::text FROM "JournalLine" JOIN "JournalEntry" entry ON entry.id = "entryId"
    WHERE account = 'participants' AND "invoiceId" = ANY(${ids}::uuid[])`;
  const classes = await queries.$queryRaw<{ invoiceId: string; longest: string }[]>`
    SELECT "invoiceId", max(class)::text AS longest FROM "BilledItem" JOIN "Right" won ON won.id = "rightId"
    WHERE "invoiceId" = ANY(${ids}::uuid[]) GROUP BY "invoiceId"`;
  const companies = await queries.company.findMany({
    where: { id: { in: [...new Set(rows.map(({ invoice }) => invoice.companyId))] } },
  });
  const nameOf = new Map(companies.map(({ id, name }) => [id, name]));
  const rulebookOf = new Map((await queries.border.findMany()).map(({ id, rulebook }) => [id, rulebook]));
  const longestOf = new Map(classes.map(({ invoiceId, longest }) => [invoiceId, longest]));
  const linesOf = new Map(ids.map((id): [string, Debt['changes'][number][]] => [id, []]));
  for (const { invoiceId, valueOn, amount } of lines)
    linesOf.get(invoiceId)?.push({ valueOn, amount: money(amount) });

  return rows.map(({ invoice: { followers, ...invoice }, ...dunning }) => {
    const changes = linesOf.get(invoice.id) ?? [];
    const charges = followers.map(readCharge);
    const rulebook = readRulebook(rulebookOf.get(invoice.borderId) ?? '');
    const named = [invoice.purpose, longestOf.get(invoice.id)];
    const horizon = named.flatMap((name) => HORIZONS.filter((each) => each === name))[0] ?? 'monthly';
    const terms = lateTermsFor(rulebook.arrears, { direction: invoice.direction, horizon });
    const workingDays = invoiceDays(rulebook, termsFor(rulebook, invoice.direction, horizon));
    return {
      ...dunning,
      invoice,
      company: { id: invoice.companyId, name: nameOf.get(invoice.companyId) ?? '' },
      issuedOn: invoice.issuedOn,
      changes,
      charged: new Set(charges.flatMap(({ days }) => [...days])),
      open: sumMoney(changes.map(({ amount }) => amount)),
      workingDays,
      horizon,
      terms: isCharge(invoice) ? { ...terms, interest: null } : terms,
      lastDay: isCharge(invoice)
        ? null
        : lastDayToPay(terms, workingDays, { ...invoice, dueOn: dunning.dueOn }),
      charges,
    };
  });
}

/** Gives what is left to charge on each of one office's debts. */
export async function interestReckoner(
  queries: Queries,
  officeId: string,
  today: string,
): Promise<(debt: FollowedDebt) => Owed> {
  const rateOf = await loadRates(queries, officeId);
  return (debt) => {
    const terms = debt.terms.interest;
    if (!terms) return null;
    const rateOn = (day: string): string | null => rateOf(terms.rate, day);
    return reckon(debt, { terms, workingDays: debt.workingDays, rateOn }, today);
  };
}
