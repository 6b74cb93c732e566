import { auctionTitle } from '../../shared/auction/title';
import { marketDay } from '../../shared/calendar/market-time';
import { guaranteedOn, type Holdings } from '../../shared/participants/cover-ledger';
import { isInScope } from '../../shared/participants/terms';
import { hourAt } from '../../shared/rights/hours';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { euros } from '../../shared/wording';
import { readAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { AccountKey } from './account';

/** The guarantee that let a company bid also secures what it has won, until that is paid for or taken back. */
export async function requireWinsSecured(
  queries: Queries,
  { officeId, companyId }: AccountKey,
  left: Holdings,
  now: number,
): Promise<void> {
  const won = await queries.auction.findMany({
    where: {
      officeId,
      state: 'cleared',
      rights: {
        some: {
          holderId: companyId,
          sourceId: null,
          endHour: { gt: hourAt(now) },
          paidUntilHour: { lt: queries.right.fields.endHour },
          movements: { none: { kind: 'forfeit', causeId: { not: null } } },
        },
      },
    },
  });
  for (const auction of won.map(readAuction)) {
    const terms = readRulebook(auction.rulebook).participation.guarantee;
    if (!terms || !isInScope(terms.scope, auction)) continue;
    if (guaranteedOn(left, marketDay(now).toString(), terms.lowestRating).gte(terms.minimum)) continue;
    throw new Refusal(
      'condition-not-met',
      `The win in ${auctionTitle(auction)} is not paid for yet. Book its payment first, or lodge other guarantees of ${euros(terms.minimum)}.`,
    );
  }
}
