import { about, audit, type AuditEntry } from '../audit/audit';
import { auctionTitle } from '../../shared/auction/title';
import { type PublicEvent, tellEveryone } from '../events/events';
import { notify } from '../notices/notify';
import { participantsOn } from '../participants/bidders';
import type { StoredAuction } from './auction';
import type { Deed } from './command';

interface Change extends Pick<AuditEntry, 'action' | 'details'> {
  data: Partial<StoredAuction>;
  event?: Extract<PublicEvent, { auctionId: string }>['type'];
}

/** Stores a change, audits it and tells the panes. It returns the auction as it is now. */
export async function changeAuction(
  { transaction, auction, user, now }: Deed,
  { data, event = 'auction.changed', ...entry }: Change,
): Promise<StoredAuction> {
  const changed = { ...auction, ...data };
  await transaction.auction.update({ where: { id: auction.id }, data });
  await audit(transaction, { at: now, by: user, ...entry, ...about(auction) });
  if (changed.state !== 'draft') await tellEveryone(transaction, { type: event, auctionId: auction.id });
  return changed;
}

/** Tells all who are admitted to the auction's border, whether they have bid or not. */
export async function notifyParticipants(
  { transaction, auction, now }: Deed,
  { kind, headline, text }: { kind: string; headline: string; text: string },
): Promise<void> {
  await notify(transaction, {
    to: await participantsOn(transaction, auction.borderId),
    at: now,
    auctionId: auction.id,
    kind,
    title: `${headline}: ${auctionTitle(auction)}`,
    text,
  });
}
