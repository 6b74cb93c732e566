// A clearing as plain data, with money as text: what `tieline clear --json` prints and the library returns.
import { at } from '../at';
import { moneyText, NO_MONEY, sumMoney, type Money } from '../units/money';
import { priceText } from '../units/quantities';
import { periodIncomes } from './amounts';
import type { BidResult } from './bid-result';
import type { BidStatus, Clearing } from './outcome';
import type { Specification } from './specification';

interface PeriodReport {
  readonly offered: number;
  readonly requested: number;
  readonly allocated: number;
  readonly price: string;
  readonly income: string;
}

interface BidReport {
  readonly participant: string;
  readonly allocated: number;
  readonly status: BidStatus;
  readonly reason: string;
  readonly code: string;
  readonly amount: string;
}

interface ParticipantReport {
  readonly participant: string;
  readonly amount: string;
}

export function reportPeriods(specification: Specification, clearing: Clearing): PeriodReport[] {
  const incomes = periodIncomes(specification, clearing);
  return clearing.periods.map((period, index) => ({
    offered: period.offeredMw,
    requested: period.requestedMw,
    allocated: period.allocatedMw,
    price: priceText(period.priceCents),
    income: moneyText(at(incomes, index)),
  }));
}

export function reportBid(participant: string, result: BidResult): BidReport {
  const { allocatedMw: allocated, status, reason, reasonCode: code, amount } = result;
  return { participant, allocated, status, reason, code, amount: moneyText(amount) };
}

/** In order of first appearance. `results` has one entry for each bid. */
export function reportParticipants(
  bids: readonly { readonly participant: string }[],
  results: readonly BidResult[],
): ParticipantReport[] {
  const amounts = new Map<string, Money>();
  bids.forEach(({ participant }, index) => {
    if (participant === '') return;
    amounts.set(participant, sumMoney([amounts.get(participant) ?? NO_MONEY, at(results, index).amount]));
  });
  return [...amounts].map(([participant, amount]) => ({ participant, amount: moneyText(amount) }));
}
