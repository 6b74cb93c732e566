import type { User } from '../../shared/api/accounts';
import { timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { audit } from '../audit/audit';
import type { Clock } from '../platform/clock';
import { type Database, lock } from '../platform/database/database';
import { Prisma } from '../platform/prisma-client/client';

export interface DemoClock extends Clock {
  moveTo(database: Database, instant: number, by: User): Promise<void>;
}

// The clock never goes back, so one slip of the finger must not take it past the calendar's last year.
const LATEST = Date.UTC(2100, 0, 1);

/** Real time plus a stored offset. It is kept in memory too, as a data folder has only one server. */
export function createDemoClock(storedOffsetMs: number, realTime: () => number): DemoClock {
  let offsetMs = storedOffsetMs;
  let latest = 0;
  const read = (): number => (latest = Math.max(latest, realTime() + offsetMs));

  return {
    now: () => Promise.resolve(read()),

    async moveTo(database, instant, by) {
      const moved = await database.$transaction(async (transaction) => {
        await lock(transaction, 'exclusive', 'demo clock');
        const stored = Number((await transaction.installation.findFirstOrThrow()).clockOffsetMs);
        const real = realTime();
        const now = Math.max(latest, real + stored);
        if (instant < now) {
          throw new InputError(
            'to',
            `The clock only moves forward. Give a time after ${timeLabel(now, 'second')}`,
          );
        }
        if (instant >= LATEST) throw new InputError('to', 'That is too far ahead. Give a time before 2100');
        await transaction.installation.updateMany({ data: { clockOffsetMs: instant - real } });
        // Sessions and links move with the clock. Else whoever moves it on by a day would be signed out.
        for (const table of ['Session', 'Invitation', 'PasswordReset']) {
          await transaction.$executeRaw`
            UPDATE ${Prisma.raw(`"${table}"`)}
            SET "expiresAt" = "expiresAt" + ${instant - now}::float8 * interval '1 millisecond'`;
        }
        const details = { to: timeLabel(instant) };
        await audit(transaction, { at: now, by, action: 'demo.clock-moved', subject: 'clock', details });
        return instant - real;
      });
      offsetMs = Math.max(offsetMs, moved);
    },
  };
}
