import type { Temporal } from 'temporal-polyfill';
import { dayLabel } from '../calendar/market-time';
import { dateLabel } from '../calendar/wording';
import { borderOf } from '../rulebooks/border';
import type { Rulebook } from '../rulebooks/rulebook';
import { guaranteedOn, type Holdings } from './cover-ledger';
import { paperDueOn, papersFor, type ReceivedPapers } from './papers';
import { ratingLabel } from './ratings';
import { isInScope, type AuctionKind } from './terms';
import { euros } from '../wording';

export const ADMISSION_STATUSES = ['registered', 'rejected', 'admitted', 'excluded', 'deregistered'] as const;
export type AdmissionStatus = (typeof ADMISSION_STATUSES)[number];

export interface AuctionOnDay extends AuctionKind {
  /** The day of its gate. */
  readonly day: Temporal.PlainDate;
}

export interface Bidder {
  readonly admission:
    | { readonly status: AdmissionStatus; readonly papers: ReceivedPapers; readonly owesGuarantee?: boolean }
    | undefined;
  /** With the office that holds the auction. */
  readonly held: Holdings;
}

export const OWES_GUARANTEE = 'The company is barred until it has raised its guarantee for its yearly rights';

const NOT_ADMITTED: Record<Exclude<AdmissionStatus, 'admitted'>, string> = {
  registered: 'is registered, but not admitted to',
  rejected: 'was refused admission to',
  excluded: 'is excluded from',
  deregistered: 'is deregistered from',
};

function paperReasons(rulebook: Rulebook, auction: AuctionOnDay, received: ReceivedPapers): string[] {
  return papersFor(rulebook, auction).flatMap((paper) => {
    const receipt = received[paper.kind];
    if (receipt && (receipt.isDeadlineWaived || !paper.workingDaysAhead)) return [];
    if (!receipt) return `The office lacks a paper for this auction: ${paper.title}`;
    const dueOn = paperDueOn(rulebook.terms.workingDays, paper, auction.day);
    if (receipt.receivedOn <= dueOn) return [];
    const deadline = `${dateLabel(dueOn)}, ${paper.workingDaysAhead ?? 0} working days before this auction`;
    return `A paper was due by ${deadline}, and came on ${dateLabel(receipt.receivedOn)}: ${paper.title}`;
  });
}

export function guaranteeReasons(
  { participation: { guarantee } }: Rulebook,
  auction: AuctionOnDay,
  held: Holdings,
): string[] {
  if (!guarantee || !isInScope(guarantee.scope, auction)) return [];
  const { minimum, lowestRating } = guarantee;
  const guaranteed = guaranteedOn(held, auction.day.toString(), lowestRating);
  if (guaranteed.greaterThanOrEqualTo(minimum)) return [];
  const bank = lowestRating ? `, from a bank rated ${ratingLabel(lowestRating)} or better` : '';
  const needed = `${euros(minimum)}, valid on ${dayLabel(auction.day)}${bank}`;
  const found = guaranteed.isZero() ? 'none' : `only ${euros(guaranteed)}`;
  return [`This auction needs a bank guarantee of at least ${needed}. The company has ${found}`];
}

/** Why a company may not bid, with no full stop; `null` if it may. Its bids play no part, so the office may read this. */
export function reasonBarred(
  rulebook: Rulebook,
  auction: AuctionOnDay,
  { admission, held }: Bidder,
): string | null {
  if (admission?.status !== 'admitted') {
    const stands = admission ? NOT_ADMITTED[admission.status] : 'is not admitted to';
    return `The company ${stands} ${borderOf(auction.direction)}`;
  }
  const reasons = [
    ...(admission.owesGuarantee ? [OWES_GUARANTEE] : []),
    ...paperReasons(rulebook, auction, admission.papers),
    ...guaranteeReasons(rulebook, auction, held),
  ];
  return reasons.join('. ') || null;
}
