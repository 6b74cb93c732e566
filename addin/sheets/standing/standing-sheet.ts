import type { StandingLadder } from '../../../shared/api/guards';
import { fromApiBid } from '../../../shared/api/ladders';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { timeLabel } from '../../../shared/calendar/market-time';
import { kindTitle } from '../../../shared/guards/standing';
import { hoursCell, priceCell, TWO_DECIMALS, WHOLE_NUMBER } from '../parts/columns';
import type { Register } from '../parts/registers';
import { sourceFact } from '../parts/title-block';

export function standingRegister(ladder: StandingLadder, now: number): Register {
  const { direction, horizon, product, setBy, setAt, delivery, priceUnit } = ladder;
  const isHourly = horizon === 'daily';
  return {
    name: `Standing ${direction} ${product === 'base' ? horizon : product}`,
    title: `Standing ladder: ${kindTitle(ladder)}`,
    facts: [
      { label: 'Set by', text: `${setBy.name}, on ${timeLabel(Date.parse(setAt))}` },
      { label: 'Written for', text: deliveryLabel(readDelivery(delivery)) },
      sourceFact(now),
    ],
    note: "A copy. To change the standing ladder, choose Standing ladder beside an auction's ladder sheet.",
    columns: [
      { header: 'Bid', width: 140, numberFormat: WHOLE_NUMBER },
      ...(isHourly ? [{ header: 'Hour', width: 90, align: 'right' as const }] : []),
      { header: 'MW', width: 90, numberFormat: WHOLE_NUMBER },
      { header: `Price (${priceUnit})`, width: 150, numberFormat: TWO_DECIMALS },
      { header: 'All or nothing', width: 130 },
      { header: 'Reference', width: 240 },
    ],
    rows: ladder.bids
      .map(fromApiBid)
      .map((bid, index) => [
        index + 1,
        ...(isHourly ? [hoursCell(bid)] : []),
        bid.mw,
        priceCell(bid.priceCents),
        bid.allOrNothing ? 'yes' : null,
        bid.reference ?? null,
      ]),
    keyColumns: 1,
  };
}
