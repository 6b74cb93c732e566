import type { User } from '../../shared/api/accounts';
import { Refusal } from '../platform/http/problem';
import { Prisma } from '../platform/prisma-client/client';
import { ownParticipant } from './roles';

/** The condition under which this user may read a row of the audit log, which the query must call `entry`. */
export function readableEntries(user: User): Prisma.Sql {
  const own = Prisma.sql`${user.company.id}::uuid`;
  if (ownParticipant(user)) return Prisma.sql`(entry."companyId" = ${own} OR entry."concernedId" = ${own})`;
  if (user.role !== 'operator' && user.role !== 'auditor') {
    throw new Refusal('forbidden', "Only an office's operators and auditors may read its audit log.");
  }

  // An auction is its holder's alone, even on a shared border. A discarded draft has left only its border.
  const isOnOwnGround = Prisma.sql`coalesce(
    (SELECT "officeId" = ${own} FROM "Auction" WHERE id = entry."auctionId"),
    entry."borderId" IN (SELECT id FROM "Border" WHERE ${own} IN ("officeId", "partnerId"))
      AND (entry."auctionId" IS NULL OR entry."companyId" IS NULL))`;
  // Whatever its action, an entry that ties a participant to an auction may tell who has bid.
  const tellsOfBids = Prisma.sql`(entry.action LIKE 'ladder.%' OR entry."auctionId" IS NOT NULL AND EXISTS (
    SELECT FROM "Company" WHERE kind = 'participant' AND id IN (entry."companyId", entry."concernedId")))`;
  const isUnsealed = Prisma.sql`EXISTS (SELECT FROM "Closing" WHERE "auctionId" = entry."auctionId")`;
  return Prisma.sql`(entry."companyId" = ${own}
    OR (entry."concernedId" = ${own} OR ${isOnOwnGround}) AND (${isUnsealed} OR NOT ${tellsOfBids}))`;
}
