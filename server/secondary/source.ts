import { isLate } from '../../shared/auction/bid-rules';
import { specify } from '../../shared/auction/specification';
import { auctionTitle } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { productRuns } from '../../shared/rights/award';
import { hourLabel, type Span } from '../../shared/rights/hours';
import { isLongTerm } from '../../shared/rights/ledger';
import { isUsableAt } from '../../shared/rights/right';
import type { Run } from '../../shared/rights/runs';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { Rulebook } from '../../shared/rulebooks/rulebook';
import { cutoffText } from '../../shared/secondary/deadlines';
import { daysLabel, flatRuns } from '../../shared/secondary/profile';
import type { Cutoff, SecondaryTerms } from '../../shared/secondary/terms';
import { InputError } from '../../shared/input-error';
import { readAuction, type StoredAuction } from '../auctions/auction';
import { lockAdmissions } from '../participants/command';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Right } from '../platform/prisma-client/client';
import { lockRights } from '../rights/ledger';

/** A long-term right, with the auction that it comes from and the rules that it is traded under. */
export interface Source {
  right: Right;
  auction: StoredAuction;
  title: string;
  rulebook: Rulebook;
  terms: SecondaryTerms;
}

export function secondaryTermsOf({ secondary, title }: Rulebook): SecondaryTerms {
  if (secondary) return secondary;
  throw new Refusal('condition-not-met', `Tieline runs no secondary market under these rules: ${title}.`);
}

export async function findSource(queries: Queries, id: string, holderId: string): Promise<Source> {
  const found = await queries.right.findFirst({ where: { id, holderId }, include: { auction: true } });
  if (!found) throw new Refusal('not-found', 'Your company has no such right. Choose one of its rights.');
  const { auction: row, ...right } = found;
  if (!row || !isLongTerm(right.class)) {
    throw new Refusal('condition-not-met', 'Only a long-term right can be transferred or resold.');
  }
  const auction = readAuction(row);
  const rulebook = readRulebook(auction.rulebook);
  return { right, auction, title: auctionTitle(auction), rulebook, terms: secondaryTermsOf(rulebook) };
}

/** Until the transaction ends, nobody is admitted or excluded, and no MW move. */
export async function lockMarket(
  transaction: Queries,
  { borderId, direction }: { borderId: string; direction: string },
): Promise<void> {
  await lockAdmissions(transaction, 'shared', borderId);
  await lockRights(transaction, direction);
}

export function requireWithin({ right }: Source, { from, to }: Span, field: string): void {
  if (from >= right.firstHour && to <= right.endHour) return;
  const own = daysLabel({ from: right.firstHour, to: right.endHour });
  throw new InputError(field, `The right is for ${own}. Keep within those days`);
}

/** The same MW in all hours of the right's product within the span. */
export function productHours({ auction }: Source, span: Span, mw: number, field: string): Run[] {
  const runs = flatRuns(productRuns(specify(auction)), span, mw);
  if (runs.length > 0) return runs;
  throw new InputError(
    field,
    `There are no ${auction.product} hours on ${daysLabel(span)}. Choose other days`,
  );
}

export function requirePaid({ right }: Source, runs: readonly Run[], verb: string): void {
  const unpaid = runs.find(([, to]) => !isUsableAt(right, to - 1));
  if (!unpaid) return;
  const hour = hourLabel(Math.max(unpaid[0], right.paidUntilHour));
  throw new Refusal(
    'condition-not-met',
    `Only a right that is paid for can be ${verb}. This one is only promised in ${hour}.`,
  );
}

export function requireInTime(now: number, deadline: number, rule: string, cutoff: Cutoff): void {
  if (!isLate(now, deadline)) return;
  throw new Refusal(
    'deadline-passed',
    `${rule} before ${cutoffText(cutoff)}, and before its MW are due for nomination. For this one that was on ${timeLabel(deadline)}.`,
  );
}

/** A request that comes again gets the first one's answer, but only if it is the same request. */
export function requireSameRequest(first: unknown[], again: unknown[]): void {
  if (JSON.stringify(first) === JSON.stringify(again)) return;
  throw new Refusal(
    'idempotency-key-reused',
    'An earlier request with this idempotency key has been carried out, and this one differs. See what it did before you begin a new one.',
  );
}
