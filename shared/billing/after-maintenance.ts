import type { Auction } from '../api/auctions';
import type { Specification } from '../auction/specification';
import { energyLabel } from '../curtailment/wording';
import { awardRuns, maintenanceRuns, productRuns } from '../rights/award';
import { spanOf } from '../rights/hours';
import { energyOf } from '../rights/runs';
import { lineAmount } from '../settlement/invoice';
import { sumMoney } from '../units/money';
import { priceTextToCents } from '../units/quantities';
import { euros } from '../wording';
import { capacityLines } from './lines';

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
  const { from, to } = spanOf(specification.delivery);
  const right = {
    id: '',
    auctionId: null,
    title: '',
    priceUnit: specification.terms.priceUnit,
    firstHour: from,
    endHour: to,
    pricesCents: [priceTextToCents(period.price)],
  };
  const amount = sumMoney(capacityLines(right, award, lost).flatMap(({ lines }) => lines.map(lineAmount)));
  return `Maintenance periods take ${energyLabel(-energyOf(lost))} off that, which leaves ${euros(amount)} to pay, net of VAT.`;
}
