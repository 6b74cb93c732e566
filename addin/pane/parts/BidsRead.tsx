import type { ReactElement } from 'react';
import type { SheetBids } from '../../../shared/formats/bids/sheet-bids';
import { priceText, withThousands } from '../../../shared/units/quantities';
import { bidLabel, counted } from '../../wording';
import { Facts } from './Layout';
import { Notice } from './Notice';
import { Rows } from './Rows';

const MOST_LISTED = 6;

export function bidsHint(isHourly: boolean): string {
  return isHourly
    ? 'CSV, .xlsx or cells, headed Hour, MW and Price, or with steps across: Hour, MW 1, Price 1, MW 2 and so on.'
    : 'CSV, .xlsx or cells, headed MW and Price.';
}

/** What an `ImportField` shows of bids. The lowest and highest figures give a misread column away. */
export function BidsRead({ bids, leftOut }: SheetBids): ReactElement {
  function span(values: number[], write: (value: number) => string): string | undefined {
    const [lowest, highest] = [values.sort((a, b) => a - b)[0], values.at(-1)];
    if (lowest === undefined || highest === undefined) return undefined;
    return lowest === highest ? write(lowest) : `${write(lowest)} to ${write(highest)}`;
  }
  return (
    <>
      <Facts
        facts={{
          Bids: withThousands(bids.length),
          Hours: span(
            bids.flatMap(({ hour, lastHour }) => [hour ?? [], lastHour ?? []].flat()),
            String,
          ),
          MW: span(
            bids.map(({ mw }) => mw),
            withThousands,
          ),
          Prices: span(
            bids.map(({ priceCents }) => priceCents),
            (cents) => withThousands(priceText(cents)),
          ),
        }}
      />
      {leftOut.length > 0 && (
        <>
          <Notice intent="warning">
            {counted(leftOut.length, 'bid')} cannot be read, and would be left out.
          </Notice>
          <Rows
            label="Bids that cannot be read"
            items={leftOut}
            limit={50}
            row={({ row, problem }) => ({ title: `⚠ Row ${row}`, detail: `${problem}.` })}
          />
        </>
      )}
      <Rows
        label="Bids that were read"
        items={bids}
        limit={MOST_LISTED}
        row={(bid) => ({ title: bidLabel(bid), detail: bid.participant })}
      />
    </>
  );
}
