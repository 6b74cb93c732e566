import type { AuctionSheets } from '../../sheets/desk/auction-sheets';
import type { Assessment, ServerSide } from '../../sheets/ladder/assess';

/** What the trader is doing about one auction. */
export type Task =
  | {
      readonly name:
        | 'ladder'
        | 'builder'
        | 'backtest'
        | 'standing'
        | 'rivals'
        | 'load-ladder'
        | 'load-rivals'
        | 'withdraw';
    }
  | { readonly name: 'submit'; readonly reviewed: Assessment };

export interface BiddingProps {
  readonly server: ServerSide;
  readonly sheets: AuctionSheets;
}
