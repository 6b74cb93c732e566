import { isLate } from '../../shared/auction/bid-rules';
import { dayLabel, timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import type { Span } from '../../shared/rights/hours';
import { Refusal } from '../platform/http/problem';
import type { Prisma } from '../platform/prisma-client/client';
import { freeIntraday } from './capacity';
import type { BorderDay, Command } from './command';

export type Draft = Omit<Prisma.IntradayRequestUncheckedCreateInput, 'firstHour'> & {
  mw: number[];
  replacesId?: string;
};

export function requireEachHour({ from, to }: Span, mw: readonly number[], period: string): void {
  if (mw.length === to - from) return;
  throw new InputError('mw', `This ${period} has ${to - from} hours. Give as many amounts, not ${mw.length}`);
}

export function requireOpen(
  now: number,
  what: string,
  { opensAt, closesAt }: { opensAt: number; closesAt: number },
): void {
  if (now < opensAt)
    throw new Refusal('gate-not-open', `Requests for ${what} open on ${timeLabel(opensAt)}.`);
  if (isLate(now, closesAt)) {
    throw new Refusal('deadline-passed', `Requests for ${what} closed on ${timeLabel(closesAt, 'second')}.`);
  }
}

export async function requireCapacity(
  { transaction, now }: Command,
  { direction, day }: BorderDay,
): Promise<number[]> {
  const free = await freeIntraday(transaction, direction, day, now);
  if (free) return free;
  throw new Refusal(
    'condition-not-met',
    `The TSO has entered no capacity for ${direction} on ${dayLabel(day)}. Ask it to do so.`,
  );
}
