/** Hours of a right that one invoice bills. */
export interface BilledHours {
  readonly firstHour: number;
  readonly endHour: number;
  readonly isPaid: boolean;
}

/** A right is paid for without a gap: an unpaid or unbilled month holds back all later ones. */
export function paidUntil(before: number, billed: readonly BilledHours[]): number {
  const ahead = billed.filter(({ endHour }) => endHour > before).sort((a, b) => a.firstHour - b.firstHour);
  const reached = ahead.reduce(
    (hour, { firstHour, endHour, isPaid }) => (isPaid && firstHour <= hour ? Math.max(hour, endHour) : hour),
    before,
  );
  const unpaid = ahead.filter(({ isPaid }) => !isPaid).map(({ firstHour }) => firstHour);
  return Math.max(before, Math.min(reached, ...unpaid));
}

/** Once these hours are unpaid again. Those before `firstOpenHour` are used or firmly nominated, and stay paid. */
export function paidUntilAfterReversal(
  before: number,
  reopened: readonly Omit<BilledHours, 'isPaid'>[],
  firstOpenHour: number,
): number {
  const ahead = reopened.filter(({ endHour }) => endHour > firstOpenHour);
  return Math.min(before, ...ahead.map(({ firstHour }) => Math.max(firstHour, firstOpenHour)));
}
