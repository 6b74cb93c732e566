import { timeLabel } from '../calendar/market-time';
import { InputError } from '../input-error';
import { isLate } from './bid-rules';

/** The deadlines of one auction, in milliseconds since 1970. */
export interface AuctionDates {
  readonly offerDueAt: number;
  readonly opensAt: number;
  readonly closesAt: number;
  readonly resultsDueAt: number;
  readonly contestUntil: number;
}

/** Refuses dates that are out of order. The error's field is the date to change. */
export function checkDates(dates: AuctionDates, cutOffAt: number, now: number): void {
  const { offerDueAt, opensAt, closesAt, resultsDueAt, contestUntil } = dates;
  const rules: [isBroken: boolean, field: keyof AuctionDates, message: string][] = [
    [isLate(now, closesAt), 'closesAt', `The gate is in the past. Set it after ${timeLabel(now, 'second')}`],
    [opensAt >= closesAt, 'opensAt', 'Bidding must open before the gate. Set it earlier'],
    [
      closesAt >= cutOffAt,
      'closesAt',
      `The winners need time to nominate, so the result must be out by ${timeLabel(cutOffAt)}. Set the gate before that`,
    ],
    [offerDueAt > closesAt, 'offerDueAt', 'The offer must be due by the gate. Set it earlier'],
    [resultsDueAt < closesAt, 'resultsDueAt', 'The results cannot come before the gate. Set them later'],
  ];
  const broken = rules.find(([isBroken]) => isBroken);
  if (broken) throw new InputError(broken[1], broken[2]);
  checkContestDeadline(resultsDueAt, contestUntil);
}

export function checkContestDeadline(resultsDueAt: number, contestUntil: number): void {
  if (contestUntil > resultsDueAt) return;
  throw new InputError(
    'contestUntil',
    `The results are due on ${timeLabel(resultsDueAt)}. Set the contest deadline after that`,
  );
}
