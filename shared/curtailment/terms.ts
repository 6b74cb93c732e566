import type { Horizon } from '../calendar/delivery';

export interface CurtailmentTerms {
  /** What these auctions offer and have not yet sold is cut before any right. */
  readonly offersCutFirst: readonly Horizon[];
  /** Whether a curtailed MWh is paid its auction's price. Force majeure never is. */
  readonly compensates: boolean;
}
