// It hands over what is stored and checks nothing: the reader must not have to trust this code.
import type { User } from '../../shared/api/accounts';
import {
  type AuditorEvidence,
  type BidderEvidence,
  type ClearedLadder,
  type Evidence,
  EVIDENCE_FORMAT,
} from '../../shared/api/evidence';
import { fromApiBid, type SignedReceipt, toApiBid } from '../../shared/api/ladders';
import type { Award, Curve } from '../../shared/api/results';
import { at } from '../../shared/at';
import { oversees, requireOpenBook } from '../access/auctions';
import { ownParticipant } from '../access/roles';
import { findAuction, type StoredAuction } from '../auctions/auction';
import { atGate } from '../auctions/closing';
import { listKeys } from '../keys/store';
import { readVersion } from '../ladders/store';
import { type LadderVersion, receiptFacts } from '../ladders/version';
import type { Queries } from '../platform/database/database';
import type { Award as AwardRow } from '../platform/prisma-client/client';
import { publicResult } from '../results/public-result';

interface Selection {
  auctionId: string;
  companyId?: string;
}

/** With no salt, so that the bids of a replaced version stay sealed. */
async function signedReceipts(
  queries: Queries,
  where: Selection,
): Promise<{ receipts: SignedReceipt[]; arrivals: number[] }> {
  const rows = await queries.ladderVersion.findMany({
    where,
    orderBy: { arrival: 'asc' },
    omit: { bids: true },
  });
  return {
    receipts: rows.map((row) => ({
      ...receiptFacts(row),
      signingKey: row.signingKey,
      signature: row.signature,
    })),
    arrivals: rows.map(({ arrival }) => Number(arrival)),
  };
}

function clearedLadder({ companyId, version, salt, bids }: LadderVersion, award: AwardRow): ClearedLadder {
  return {
    companyId,
    version,
    salt,
    bids: bids.map((bid) => ({ ...toApiBid(fromApiBid(bid)), timeStamp: bid.timeStamp, row: bid.row })),
    award: {
      allocatedMw: award.allocatedMw,
      amount: award.amount.toFixed(2),
      bids: (award.bids as Award['bids']).map(
        ({ rank, rankedMw, allocatedMw, clearingPrice, amount, status, reasonCode }) => ({
          rank,
          rankedMw,
          allocatedMw,
          clearingPrice,
          amount,
          status,
          reasonCode,
        }),
      ),
    },
  };
}

async function ownPart(
  queries: Queries,
  where: Required<Selection>,
): Promise<Pick<BidderEvidence, 'companyId' | 'receipts' | 'ladder'>> {
  const award = await queries.award.findFirst({ where, include: { ladder: true } });
  return {
    companyId: where.companyId,
    receipts: (await signedReceipts(queries, where)).receipts,
    ladder: award && clearedLadder(readVersion(award.ladder), award),
  };
}

async function wholeBook(
  queries: Queries,
  auction: StoredAuction,
  user: User,
): Promise<Pick<AuditorEvidence, 'companies' | 'receipts' | 'ladders'>> {
  const where = { auctionId: auction.id };
  const closing = requireOpenBook(user, auction, await queries.closing.findUnique({ where }));
  const { receipts, arrivals } = await signedReceipts(queries, where);
  // Counted within this auction, since the gaps in the stored numbers would tell of sealed submissions to others.
  const turns = new Map(arrivals.map((arrival, turn) => [arrival, turn + 1]));
  const awards = await queries.award.findMany({
    where,
    orderBy: { ladderArrival: 'asc' },
    include: { ladder: true },
  });
  const ladders = atGate(
    closing,
    awards.map(({ ladder }) => readVersion(ladder)),
  );
  return {
    companies: await queries.company.findMany({
      where: { id: { in: [...new Set(receipts.map(({ companyId }) => companyId))] } },
      orderBy: { name: 'asc' },
      select: { id: true, name: true },
    }),
    receipts,
    ladders: ladders.map((ladder, index) => ({
      ...clearedLadder(ladder, at(awards, index)),
      group: ladder.group,
      barred: ladder.barred,
      bids: ladder.bids.map((bid) => ({ ...bid, arrival: turns.get(bid.arrival) ?? 0 })),
    })),
  };
}

/** Each reader gets as much as they may see anyway. */
export async function getEvidence(
  queries: Queries,
  auctionId: string,
  user: User | undefined,
): Promise<Evidence> {
  const auction = await findAuction(queries, auctionId, user);
  const result = await publicResult(queries, auction);
  const { statement, signingKey, signature, curve, entryHashes } = await queries.result.findUniqueOrThrow({
    where: { auctionId },
  });
  const forEveryone = {
    format: EVIDENCE_FORMAT,
    ...(await listKeys(queries)),
    signedResult: { statement, signingKey, signature },
    result,
    curve: curve as Curve['bids'] | null,
  } as const;
  if (user && oversees(user, auction))
    return { scope: 'auditor', ...forEveryone, ...(await wholeBook(queries, auction, user)) };
  const companyId = ownParticipant(user);
  if (!companyId) return { scope: 'public', ...forEveryone };
  const own = await ownPart(queries, { auctionId, companyId });
  return { scope: 'bidder', ...forEveryone, ...own, entryHashes: own.ladder ? entryHashes : [] };
}
