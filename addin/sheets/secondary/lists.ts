import type { Resale, Transfer } from '../../../shared/api/secondary';
import { timeText } from '../../../shared/calendar/market-time';
import { targetLabel } from '../../../shared/secondary/profile';
import { money } from '../../../shared/units/money';
import { priceTextToCents } from '../../../shared/units/quantities';
import { capitalised, mwSpan } from '../../wording';
import type { Value } from '../parts/changes';
import { amountCell, priceCell, TWO_DECIMALS, WHOLE_NUMBER } from '../parts/columns';
import type { Register } from '../parts/registers';
import { fitted } from '../parts/text-width';
import { sourceFact } from '../parts/title-block';

const time = (instant: string): string => timeText(Date.parse(instant));
const price = (text: string): number => priceCell(priceTextToCents(text));

export function transfersRegister(transfers: readonly Transfer[], now: number): Register {
  return fitted({
    name: 'Transfers',
    title: 'Transfers',
    facts: [sourceFact(now)],
    note: 'Times are Central European. The price is that of the auction in which the right was first won.',
    columns: [
      { header: 'Offered', width: 176 },
      { header: 'From company', width: 190 },
      { header: 'To company', width: 190 },
      { header: 'Right', width: 230 },
      { header: 'State', width: 90 },
      { header: 'Capacity', width: 110 },
      { header: 'Begins', width: 150 },
      { header: 'Ends', width: 150 },
      { header: 'MWh', width: 80, numberFormat: WHOLE_NUMBER },
      { header: 'Price', width: 80, numberFormat: TWO_DECIMALS },
      { header: 'Unit', width: 80 },
      { header: 'Deadline', width: 150 },
    ],
    rows: transfers
      .toReversed()
      .map((transfer) => [
        time(transfer.offeredAt),
        transfer.transferor.name,
        transfer.transferee.name,
        transfer.auctionTitle,
        capitalised(transfer.status),
        mwSpan([transfer.leastMw, transfer.mostMw]),
        time(transfer.from),
        time(transfer.to),
        transfer.mwh,
        price(transfer.price),
        transfer.priceUnit,
        time(transfer.deadline),
      ]),
    keyColumns: 4,
  });
}

/** Why a resale has no price. */
export function unpricedText({ status, reason, isHeldElsewhere }: Resale): string {
  if (status === 'pending') return 'It leaves the right at its deadline, and can be withdrawn until then.';
  if (status === 'withdrawn') return 'The MW stayed with the right.';
  const source = isHeldElsewhere
    ? "the office has entered that auction's prices"
    : 'its auction has a result';
  return reason ?? `It is priced once ${source}.`;
}

function resaleRows(resale: Resale): Value[][] {
  const facts = [
    time(resale.madeAt),
    resale.holder.name,
    targetLabel(resale),
    capitalised(resale.status),
    price(resale.originalPrice),
  ];
  if (resale.lines.length === 0) return [[...facts, resale.mwh, null, null, unpricedText(resale)]];
  return resale.lines.map((line) => [
    ...facts,
    line.mwh,
    price(line.price),
    amountCell(money(line.amount)),
    `${line.reason}.`,
  ]);
}

export function resalesRegister(resales: readonly Resale[], now: number): Register {
  return fitted({
    name: 'Resales',
    title: 'Resales',
    facts: [sourceFact(now)],
    note: 'A resale has one row for each price that it is paid. Prices are EUR/MWh and amounts EUR, net of VAT.',
    columns: [
      { header: 'Made', width: 176 },
      { header: 'Holder', width: 190 },
      { header: 'Resold to', width: 290 },
      { header: 'State', width: 90 },
      { header: 'Original price', width: 116, numberFormat: TWO_DECIMALS },
      { header: 'MWh', width: 80, numberFormat: WHOLE_NUMBER },
      { header: 'Price paid', width: 96, numberFormat: TWO_DECIMALS },
      { header: 'Amount', width: 110, numberFormat: TWO_DECIMALS },
      { header: 'Why', width: 660 },
    ],
    rows: resales.toReversed().flatMap(resaleRows),
    keyColumns: 3,
  });
}
