import type { Context } from '../platform/context';

/** What waits in the database, and so is the same on every server. */
export const BACKLOGS = [
  ['gate_lag_seconds', 'How long the oldest gate that is due has waited to be closed'],
  [
    'result_lag_seconds',
    'How long the oldest closed auction that needs no approval has waited for its result',
  ],
  ['held_auctions', 'Auctions that wait at their gate for an operator'],
  ['mail_backlog', 'Mails that the mail server has not yet taken'],
] as const;

export async function readBacklogs({
  databases: { general },
  clock,
}: Context): Promise<Record<(typeof BACKLOGS)[number][0], number>> {
  const now = await clock.now(general);
  const secondsSince = (instant: Date | null): number =>
    Math.max(0, now - (instant?.getTime() ?? now)) / 1000;
  const gates = await general.auction.aggregate({ where: { state: 'published' }, _min: { closesAt: true } });
  const closings = await general.closing.aggregate({
    where: { auction: { state: 'closed', needsApproval: false } },
    _min: { closedAt: true },
  });
  return {
    gate_lag_seconds: secondsSince(gates._min.closesAt),
    result_lag_seconds: secondsSince(closings._min.closedAt),
    held_auctions: await general.auction.count({ where: { state: 'held' } }),
    mail_backlog: await general.mail.count(),
  };
}
