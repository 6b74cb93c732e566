import type { User } from '../../shared/api/accounts';
import type { CoverAccount } from '../../shared/api/cover';
import { marketDay } from '../../shared/calendar/market-time';
import { addWorkingDays, type WorkingDays } from '../../shared/calendar/working-days';
import { type Holdings, holdingsAfter } from '../../shared/participants/cover-ledger';
import { auctionKinds } from '../../shared/participants/papers';
import { bidCoverFor } from '../../shared/participants/bid-cover';
import type { BidCoverTerms } from '../../shared/participants/terms';
import { holderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { termsFor } from '../../shared/rulebooks/rulebook';
import { moneyText } from '../../shared/units/money';
import { seesAccountWith } from '../access/participants';
import { findParticipant, officesOf, type StoredParticipant } from '../participants/store';
import { instantText } from '../platform/clock';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { type AccountKey, movementsOf, readMovement } from './account';

export interface CoverPath {
  participantId: string;
  officeId: string;
}

function officesSeen(user: User, { admissions }: StoredParticipant): string[] {
  return officesOf(...admissions.map(({ border }) => border)).filter((id) => seesAccountWith(user, id));
}

export async function findAccount(
  queries: Queries,
  user: User,
  { participantId, officeId }: CoverPath,
): Promise<{ company: StoredParticipant; key: AccountKey }> {
  const company = await findParticipant(queries, user, participantId);
  if (officesSeen(user, company).includes(officeId))
    return { company, key: { companyId: company.id, officeId } };
  throw new Refusal('not-found', `${company.name} has no cover with that office that you may see.`);
}

/** The terms under which the company's bids use its cover with this office, if any do. */
export function bidCoverWith(
  { admissions }: StoredParticipant,
  officeId: string,
): (BidCoverTerms & { workingDays: WorkingDays }) | undefined {
  for (const { border } of admissions) {
    const rulebook = readRulebook(border.rulebook);
    for (const kind of auctionKinds(rulebook, border.id)) {
      const cover = bidCoverFor(rulebook, kind);
      if (cover && holderOf(border, termsFor(rulebook, kind.direction, kind.horizon)) === officeId) {
        return { ...cover, workingDays: rulebook.terms.workingDays };
      }
    }
  }
  return undefined;
}

function presentRepayment(
  company: StoredParticipant,
  officeId: string,
  { repayment }: Holdings,
): CoverAccount['repayment'] {
  if (!repayment) return null;
  const terms = bidCoverWith(company, officeId);
  const dueOn =
    terms &&
    addWorkingDays(terms.workingDays, marketDay(repayment.requestedAt), terms.repaidWithinWorkingDays);
  return {
    amount: moneyText(repayment.amount),
    requestedAt: instantText(repayment.requestedAt),
    dueOn: dueOn?.toString() ?? null,
  };
}

/** Fetches what all these companies hold at once, and returns the function that presents each one's accounts. */
export async function accountPresenter(
  queries: Queries,
  user: User,
  companies: readonly StoredParticipant[],
): Promise<(company: StoredParticipant) => CoverAccount[]> {
  const officeIds = { in: [...new Set(companies.flatMap((company) => officesSeen(user, company)))] };
  const where = { companyId: { in: companies.map(({ id }) => id) }, officeId: officeIds };
  const [movements, rates, offices] = await Promise.all([
    movementsOf(queries, where),
    queries.vatRate.findMany({ where, orderBy: { id: 'desc' } }),
    queries.company.findMany({ where: { id: officeIds }, orderBy: { name: 'asc' } }),
  ]);
  return (company) =>
    offices
      .filter(({ id }) => officesSeen(user, company).includes(id))
      .map(({ id: officeId, name }) => {
        const isOwn = (row: AccountKey): boolean => row.companyId === company.id && row.officeId === officeId;
        const held = holdingsAfter(movements.filter(isOwn).map(readMovement));
        return {
          officeId,
          office: name,
          vatPercent: rates.find(isOwn)?.percent.toString() ?? null,
          vatRates: rates
            .filter(isOwn)
            .map(({ since, percent }) => ({ since: since.toISOString(), percent: percent.toString() })),
          guarantees: held.guarantees.map(({ amount, releaseRequestedAt, ...guarantee }) => ({
            ...guarantee,
            amount: moneyText(amount),
            releaseRequestedAt: releaseRequestedAt === null ? null : instantText(releaseRequestedAt),
          })),
          deposit: moneyText(held.deposit),
          repayment: presentRepayment(company, officeId, held),
        };
      });
}
