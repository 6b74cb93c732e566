import { shortfallText } from '../../shared/rights/ledger';
import type { Queries } from '../platform/database/database';
import type { Resale } from '../platform/prisma-client/client';
import { overlapping, runsOf } from '../rights/ledger';
import type { Loss } from '../rights/loss';
import { Holdings, spanOver } from './holdings';
import { originsOf } from './lookup';
import { returnResale, voidResale } from './resale-steps';
import { endTransfer, type Step } from './transfer-steps';

/** A right whose auction is cancelled never was, so neither was its resale. It returns the other resales. */
async function voidOrphans(step: Step, resales: readonly Resale[]): Promise<Resale[]> {
  if (resales.length === 0) return [];
  const origin = await originsOf(step.transaction, resales);
  const orphans = resales.filter(({ rightId }) => origin(rightId).auction.state === 'cancelled');
  for (const resale of orphans)
    await voidResale(step, resale, `${origin(resale.rightId).title} is cancelled.`);
  return resales.filter((resale) => !orphans.includes(resale));
}

/**
 * Ends the pending transfers and resales that their holders can no longer honour, and tells those concerned. A loss
 * that is some holders' own business names them, so that nobody else is given it as a reason.
 */
export async function recheckPending(
  transaction: Queries,
  { direction, span, at, why }: Loss,
  holderIds?: string[],
): Promise<void> {
  const step = { transaction, now: at, by: null };
  const where = { direction, ...overlapping(span) };
  const whose = holderIds && { in: holderIds };
  const orderBy = { rank: 'asc' } as const;
  const standing = await transaction.resale.findMany({
    where: { ...where, holderId: whose, status: { in: ['pending', 'returned', 'settled'] } },
    orderBy,
  });
  const resales: Resale[] = [];
  for (const resale of (await voidOrphans(step, standing)).filter(({ status }) => status === 'pending')) {
    if (resale.deadline.getTime() <= at) await returnResale(step, resale);
    else resales.push(resale);
  }
  const transfers = await transaction.transfer.findMany({
    where: { ...where, transferorId: whose, status: 'pending', deadline: { gt: new Date(at) } },
    orderBy,
  });
  if (transfers.length + resales.length === 0) return;

  const holdings = await Holdings.load(transaction, direction, spanOver([...transfers, ...resales]), [
    ...transfers.map(({ transferorId }) => transferorId),
    ...resales.map(({ holderId }) => holderId),
  ]);
  // Each transfer may be the one that is accepted, but all resales will take effect, the earliest first.
  for (const transfer of transfers) {
    const shortfall = holdings.shortfall(transfer.rightId, runsOf(transfer));
    if (shortfall)
      await endTransfer(step, transfer, { status: 'void', reason: `${why}. ${shortfallText(shortfall)}.` });
  }
  for (const resale of resales) {
    const shortfall = holdings.shortfall(resale.rightId, runsOf(resale));
    if (shortfall) await voidResale(step, resale, `${why}. ${shortfallText(shortfall)}.`);
    else holdings.take(resale.rightId, runsOf(resale));
  }
}

/** Transfers whose deadline has come lapse, and such resales leave the ledger. Call it under `lockRights`. */
export async function endOverdue(step: Step, direction: string): Promise<void> {
  const { transaction, now } = step;
  const due = {
    where: { direction, status: 'pending' as const, deadline: { lte: new Date(now) } },
    orderBy: [{ deadline: 'asc' as const }, { rank: 'asc' as const }],
  };
  for (const transfer of await transaction.transfer.findMany(due))
    await endTransfer(step, transfer, { status: 'lapsed' });
  const resales = await transaction.resale.findMany(due);
  if (resales.length === 0) return;
  for (const resale of resales) await returnResale(step, resale);
  const loss = { direction, span: spanOver(resales), at: now, why: 'A resale has taken effect' };
  await recheckPending(
    transaction,
    loss,
    resales.map(({ holderId }) => holderId),
  );
}
