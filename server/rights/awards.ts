import { at } from '../../shared/at';
import { specify } from '../../shared/auction/specification';
import { auctionTitle } from '../../shared/auction/title';
import { readDelivery } from '../../shared/calendar/delivery';
import { awardRuns, maintenanceRuns, productRuns } from '../../shared/rights/award';
import { spanOf } from '../../shared/rights/hours';
import { isLongTerm } from '../../shared/rights/ledger';
import { negated, type Run, toRuns } from '../../shared/rights/runs';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { money } from '../../shared/units/money';
import { priceTextToCents } from '../../shared/units/quantities';
import { watchGuarantees } from '../arrears/watch';
import type { StoredAuction } from '../auctions/auction';
import { queueDraws } from '../billing/pending-draws';
import { tellCompanies } from '../events/events';
import { reduceNominations } from '../nominations/reduce';
import type { Queries } from '../platform/database/database';
import type { ResultRows } from '../results/result-rows';
import { recheckPending } from '../secondary/pending';
import { book, findRights, lockRights, type NewMovement, type NewRight, openRights } from './ledger';

export interface ClearedAuction {
  auction: StoredAuction;
  rows: ResultRows;
}

function grantsOf({ auction, rows }: ClearedAuction): {
  right: NewRight;
  award: Run[];
  maintenance: Run[];
  title: string;
  auction: StoredAuction;
}[] {
  const specification = specify(auction);
  const { from, to } = spanOf(specification.delivery);
  const product = specification.isHourly ? [] : productRuns(specification);
  const pricesCents = rows.periods.map(({ price }) => priceTextToCents(price));
  // Only a long-term right waits for its payment, and only if there is something to pay.
  const isPromised = isLongTerm(auction.horizon) && pricesCents.some((cents) => cents > 0);
  const facts = {
    direction: auction.direction,
    class: auction.horizon,
    auctionId: auction.id,
    sourceId: null,
    firstHour: from,
    endHour: to,
    pricesCents,
    paidUntilHour: isPromised ? from : to,
    isSecured: readRulebook(auction.rulebook).participation.creditLimit !== null,
  };
  const title = auctionTitle(auction);
  return rows.awards.flatMap(({ companyId, allocatedMw, amount }) => {
    const award = awardRuns(specification, product, allocatedMw);
    const maintenance = maintenanceRuns(award, at(rows.periods, 0).allocatedMw, auction.maintenance);
    return award.length > 0
      ? {
          right: { ...facts, holderId: companyId, awaitsInvoice: money(amount).gt(0) },
          award,
          maintenance,
          title,
          auction,
        }
      : [];
  });
}

/** Makes each winner's award a right. Nobody else can see these rights yet, so it needs no lock. */
export async function grantAwards(
  transaction: Queries,
  cleared: readonly ClearedAuction[],
  now: number,
): Promise<void> {
  const grants = cleared.flatMap(grantsOf);
  await queueDraws(
    transaction,
    cleared.map(({ auction }) => auction),
  );
  const ids = await openRights(
    transaction,
    grants.map(({ right }) => right),
  );
  await book(
    transaction,
    now,
    grants.flatMap(({ award, maintenance, title }, index): NewMovement[] => [
      { rightId: at(ids, index), kind: 'award', runs: award, note: `Won in ${title}` },
      {
        rightId: at(ids, index),
        kind: 'maintenance',
        runs: maintenance,
        note: `Maintenance periods of ${title}`,
      },
    ]),
  );
  await watchGuarantees(
    transaction,
    grants.map(({ right, auction }, index) => ({
      rightId: at(ids, index),
      companyId: right.holderId,
      auction,
    })),
    now,
  );
}

/** Takes back all that a cancelled auction gave, from whoever holds it by now. */
export async function voidRights(transaction: Queries, auction: StoredAuction, now: number): Promise<void> {
  const { direction } = auction;
  const span = spanOf(readDelivery(auction.delivery));
  await queueDraws(transaction, [auction]);
  await lockRights(transaction, direction);
  const rights = await findRights(transaction, span, { auctionId: auction.id });
  const note = `${auctionTitle(auction)} is cancelled`;
  await book(
    transaction,
    now,
    rights.map(({ id, held }) => ({
      rightId: id,
      kind: 'cancellation',
      runs: negated(toRuns(span.from, held)),
      note,
    })),
  );
  await reduceNominations(transaction, { direction, span, at: now, why: note });
  await recheckPending(transaction, { direction, span, at: now, why: note });
  // Any compensation for these rights is nil now.
  await tellCompanies(transaction, [...new Set(rights.map(({ holderId }) => holderId))], 'curtailments');
}
