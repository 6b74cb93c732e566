import type { Auction } from '../../../shared/api/auctions';
import type { AuctionSheets } from '../../sheets/desk/auction-sheets';
import type { Desk } from '../../sheets/desk/desk';
import { isInStep, isPastGate, type Assessment } from '../../sheets/ladder/assess';
import { counted, errorMessage } from '../../wording';

export interface ReadyLadder {
  readonly auction: Auction;
  readonly sheets: AuctionSheets;
  /** The reading of the sheet that the user confirms, and that is sent. */
  readonly reviewed: Assessment;
  readonly baseVersion: number;
}

export interface LeftOut {
  readonly auction: Auction;
  readonly why: string;
}

export interface Candidates {
  readonly ready: readonly ReadyLadder[];
  readonly leftOut: readonly LeftOut[];
}

function obstacle(reviewed: Assessment, baseVersion: number): string | null {
  const { faults, bids, server } = reviewed;
  if (server.auction.status === 'announced') return 'Bidding has not opened.';
  if (faults.length > 0) return `It has ${counted(faults.length, 'fault')} to mend.`;
  if (bids.length === 0) return 'It has no bids.';
  if (isInStep(reviewed)) return 'The server already has exactly these bids.';
  return server.ladder && server.ladder.version !== baseVersion
    ? 'Someone has submitted meanwhile. Open it to compare.'
    : null;
}

/** Reads every ladder sheet whose gate is still to come, nearest gate first. */
export async function findCandidates(desk: Desk): Promise<Candidates> {
  const found = { ready: [] as ReadyLadder[], leftOut: [] as LeftOut[] };
  const links = desk.links.own
    .get()
    .filter(({ auction, ladderSheetId }) => ladderSheetId !== undefined && !isPastGate(auction))
    .sort(
      (first, second) =>
        first.auction.closesAt.localeCompare(second.auction.closesAt) ||
        first.auction.id.localeCompare(second.auction.id),
    );
  for (const { auction, baseVersion } of links) {
    const sheets = desk.sheetsOf(auction);
    try {
      const reviewed = await sheets.readForSubmission();
      const why = obstacle(reviewed, baseVersion);
      if (why === null) found.ready.push({ auction, sheets, reviewed, baseVersion });
      else found.leftOut.push({ auction, why });
    } catch (error) {
      found.leftOut.push({ auction, why: errorMessage(error) });
    }
  }
  return found;
}
