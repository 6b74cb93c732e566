import type { RightClass } from './ledger';

/** What a right is, apart from its MW. A transfer makes a new one that inherits all this. */
export interface RightFacts {
  readonly class: RightClass;
  /** The first hour of its auction's delivery period. */
  readonly firstHour: number;
  /** Its auction's price: one, or one for each hour of a daily auction from `firstHour`. */
  readonly pricesCents: readonly number[];
  /** It is paid for in the hours before this one, and only promised from then on. */
  readonly paidUntilHour: number;
  /** It was won under a credit limit, so collateral stands for what is not yet paid. */
  readonly isSecured?: boolean;
}

export function priceAt(
  { pricesCents, firstHour }: Pick<RightFacts, 'pricesCents' | 'firstHour'>,
  hour: number,
): number {
  return pricesCents[pricesCents.length === 1 ? 0 : hour - firstHour] ?? 0;
}

export function isPaidAt({ paidUntilHour }: Pick<RightFacts, 'paidUntilHour'>, hour: number): boolean {
  return hour < paidUntilHour;
}

/** Whether it can be nominated and passed on. */
export function isUsableAt(right: Pick<RightFacts, 'paidUntilHour' | 'isSecured'>, hour: number): boolean {
  return right.isSecured === true || isPaidAt(right, hour);
}
