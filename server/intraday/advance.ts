import { isLate } from '../../shared/auction/bid-rules';
import { Refusal } from '../platform/http/problem';
import type { IntradaySession, IntradayStage } from '../platform/prisma-client/client';
import { accept, assess } from './assessment';
import { type SessionCommand, sessionTitle } from './command';
import { match, matchAgain } from './matching';

const STEP_AFTER: Partial<Record<IntradayStage, (command: SessionCommand) => Promise<void>>> = {
  opened: assess,
  assessed: accept,
  accepted: match,
  matched: matchAgain,
};

/** Takes every step that is due. Commands do so first too, so that none depends on when the sweeper last came. */
export async function advance(command: SessionCommand): Promise<IntradaySession | null> {
  const stored = await command.transaction.intradaySession.findUnique({ where: { id: command.session.id } });
  const step = stored?.dueAt && isLate(command.now, stored.dueAt.getTime()) && STEP_AFTER[stored.stage];
  if (!step) return stored;
  await step({ ...command, user: null });
  return advance(command);
}

/** Like `advance`, for a command that needs the session to take place. */
export async function requireRunning(command: SessionCommand): Promise<IntradaySession | null> {
  if (command.session.isDroppedForMaintenance) {
    throw new Refusal(
      'wrong-status',
      `${sessionTitle(command)} is not held, because of the weekly maintenance.`,
    );
  }
  const stored = await advance(command);
  if (stored?.stage !== 'cancelled') return stored;
  throw new Refusal('wrong-status', `${sessionTitle(command)} is cancelled. ${stored.reason ?? ''}`);
}
