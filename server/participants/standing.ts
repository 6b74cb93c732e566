import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';

/** The companies that are admitted to a border. */
export async function participantsOn(queries: Queries, borderId: string): Promise<string[]> {
  const admissions = await queries.admission.findMany({ where: { borderId, status: 'admitted' } });
  return admissions.map(({ companyId }) => companyId);
}

/** Those of these companies that may not bid in the auction at this instant, each with the reason. */
export async function barredFrom(
  queries: Queries,
  auction: StoredAuction,
  companyIds: readonly string[],
  _at: number,
): Promise<Map<string, string>> {
  const admitted = await participantsOn(queries, auction.borderId);
  const barred = companyIds.filter((id) => !admitted.includes(id));
  return new Map(barred.map((id) => [id, `The company is not admitted to ${auction.borderId}`]));
}

export async function requireBidder(
  queries: Queries,
  auction: StoredAuction,
  companyId: string,
  at: number,
): Promise<void> {
  const reason = (await barredFrom(queries, auction, [companyId], at)).get(companyId);
  if (reason) throw new Refusal('not-admitted', `${reason}.`);
}
