import type { Auction } from '../../../shared/api/auctions';
import { assembleBook } from '../../../shared/results/closed-book';
import type { BookLadder } from '../../../shared/api/results';
import { at } from '../../../shared/at';
import type { BookBid } from '../../../shared/auction/bid';
import { bidResult, type BidResult } from '../../../shared/auction/bid-result';
import { clear } from '../../../shared/auction/clear';
import { meritTable, type MeritEntry } from '../../../shared/auction/merit-table';
import type { Clearing } from '../../../shared/auction/outcome';
import { awardTotal, type AwardTotal } from '../../../shared/auction/results';
import { specify, type Specification } from '../../../shared/auction/specification';
import { cellText, isBlank, type Cell } from '../../../shared/formats/cell';
import { moneyText } from '../../../shared/units/money';

export interface LadderTotal extends AwardTotal {
  readonly ladder: BookLadder;
  /** Of its bids in the book. */
  readonly places: readonly number[];
}

/** A closed auction's book, cleared here with the server's own code. */
export interface BookReview {
  readonly auction: Auction;
  readonly specification: Specification;
  readonly isWhatIf: boolean;
  readonly bids: readonly BookBid[];
  readonly clearing: Clearing;
  readonly results: readonly BidResult[];
  readonly merit: readonly (readonly MeritEntry[])[];
  readonly totals: readonly LadderTotal[];
  /** Whether the published result has other amounts, as it may under another version of the rules. */
  readonly differsFromResult: boolean;
}

/** `whatIf` is another offer: one figure, or one for each hour. If it is neither, this throws an `InputError`. */
export function reviewBook(
  auction: Auction,
  ladders: readonly BookLadder[],
  whatIf: Cell = null,
): BookReview {
  const isWhatIf = !isBlank(whatIf);
  const figures = typeof whatIf === 'number' ? [whatIf] : cellText(whatIf).split(/[\s;]+/);
  const specification = specify(isWhatIf ? { ...auction, offeredMw: figures } : auction);
  const closed = ladders.map((ladder) => ({ ...ladder, companyId: ladder.company.id }));
  const { bids, places, options } = assembleBook(closed, Date.parse(auction.closesAt));
  const clearing = clear(specification, bids, options);
  const results = bids.map((bid, place) => bidResult(specification, clearing, bid, place));
  const totals = ladders.map((ladder, index) => {
    const own = at(places, index);
    const total = awardTotal(
      specification,
      own.map((place) => at(bids, place)),
      own.map((place) => at(results, place)),
    );
    return { ...total, ladder, places: own };
  });
  return {
    auction,
    specification,
    isWhatIf,
    bids,
    clearing,
    results,
    merit: meritTable(specification, clearing, bids),
    totals,
    differsFromResult:
      !isWhatIf &&
      totals.some(({ ladder, amount }) => ladder.amount !== null && ladder.amount !== moneyText(amount)),
  };
}
