import type { Auction } from '../api/auctions';
import type { Specification } from '../auction/specification';
import { energyLabel } from '../curtailment/wording';
import { awardRuns, maintenanceRuns, productRuns } from '../rights/award';
import { energyOf } from '../rights/runs';
import { cost } from '../units/money';
import { priceTextToCents } from '../units/quantities';
import { euros } from '../wording';
import { shareOfPeriod } from './lines';

/** A result's amounts are for the whole period. This tells a winner what is left to pay after maintenance, if that is less. */
export function afterMaintenanceText(
  specification: Specification,
  maintenance: Auction['maintenance'],
  [period]: readonly { readonly allocatedMw: number; readonly price: string }[],
  wonMw: readonly number[],
): string | undefined {
  if (maintenance.length === 0 || !period) return undefined;
  const award = awardRuns(specification, productRuns(specification), wonMw);
  const lost = maintenanceRuns(award, period.allocatedMw, maintenance);
  if (lost.length === 0) return undefined;
  const [priceCents, mwh] = [priceTextToCents(period.price), energyOf(award) + energyOf(lost)];
  const isByMwh = specification.terms.priceUnit === 'EUR/MWh';
  const amount = isByMwh ? cost(priceCents, mwh, 1) : shareOfPeriod(priceCents, mwh, award);
  return `Maintenance periods take ${energyLabel(-energyOf(lost))} off that, which leaves ${euros(amount)} to pay, net of VAT.`;
}
