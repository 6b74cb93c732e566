import { type BookBid, bookBid } from '../auction/bid';
import type { ClearingOptions } from '../auction/clear';
import { fromApiBid } from '../api/ladders';
import type { BookLadder } from '../api/results';

export interface ClosedLadder extends Pick<BookLadder, 'group' | 'barred' | 'bids'> {
  readonly companyId: string;
}

export interface AssembledBook {
  /** In their order of receipt. */
  readonly bids: BookBid[];
  /** For each ladder, the places of its bids in that order. */
  readonly places: number[][];
  readonly options: ClearingOptions;
}

/** What `clear` takes, from the ladders of a closed auction. The server and the bid book's sheet both start here. */
export function assembleBook(ladders: readonly ClosedLadder[], gate: number): AssembledBook {
  const entries = ladders
    .flatMap(({ companyId, bids }, ladder) => bids.map((bid, index) => ({ companyId, bid, ladder, index })))
    .sort((first, second) => first.bid.arrival - second.bid.arrival || first.bid.row - second.bid.row);
  const places = ladders.map((): number[] => []);
  entries.forEach(({ ladder, index }, place) => ((places[ladder] ?? [])[index] = place));
  const byCompany = (key: 'group' | 'barred'): Map<string, string> =>
    new Map(ladders.flatMap((ladder) => (ladder[key] === null ? [] : [[ladder.companyId, ladder[key]]])));
  const dropped = new Map<number, string>();
  entries.forEach(({ bid }, place) => bid.dropped && dropped.set(place, bid.dropped));
  return {
    bids: entries.map(({ companyId, bid }) => bookBid(fromApiBid(bid), companyId, Date.parse(bid.timeStamp))),
    places,
    options: { gate, groups: byCompany('group'), barred: byCompany('barred'), dropped },
  };
}
