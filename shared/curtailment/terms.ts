import type { Horizon } from '../calendar/delivery';

export interface CurtailmentTerms {
  /** What these auctions offer and have not yet sold is cut before any right. */
  readonly offersCutFirst: readonly Horizon[];
  /** Whether a curtailed MWh is paid for: its auction's price, unless the terms below say otherwise. */
  readonly compensates: boolean;
  /** It is paid the hour's day-ahead spread, if that is positive, within the border's cap for the year. */
  readonly paysSpread?: true;
  /** Force majeure repays the auction's price. Otherwise it pays nothing. */
  readonly repaysForceMajeure?: true;
  /** Monthly, quarterly and yearly rights are cut as one class. */
  readonly poolsLongTerm?: true;
}
