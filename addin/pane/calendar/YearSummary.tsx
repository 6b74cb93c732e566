import type { ReactElement } from 'react';
import type { Calendar } from '../../../shared/api/calendar';
import { isLate } from '../../../shared/auction/bid-rules';
import { auctionTitle } from '../../../shared/auction/title';
import { timeLabel } from '../../../shared/calendar/market-time';
import { isEditable, shownRows, statusText } from '../../sheets/calendar/layout';
import { counted } from '../../wording';
import { useWorkspace } from '../context';
import { Hint, Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';

const MOST_LISTED = 6;

export function YearSummary({ calendar }: { readonly calendar: Calendar }): ReactElement {
  const { go } = useWorkspace();
  const rows = shownRows(calendar);
  const coming = rows
    .filter(({ closesAt }) => !isLate(Date.parse(calendar.asOf), Date.parse(closesAt)))
    .sort((first, second) => Date.parse(first.closesAt) - Date.parse(second.closesAt));
  const next = coming.flatMap((row) => (row.auction ? { row, auctionId: row.auction.id } : []));
  const savedCount = rows.filter(({ auction }) => auction).length;
  const waitingCount = coming.length - next.length;
  return (
    <>
      <Hint>
        {savedCount === 0
          ? 'No auction is announced yet.'
          : `The calendar has ${counted(savedCount, 'auction')}.`}
        {waitingCount > 0 &&
          ` The timetable has dates for ${waitingCount} ${savedCount > 0 ? 'more' : 'to come'}.`}
        {isEditable(calendar) && ' Edit the dates in the sheet. Saving it announces the auctions.'}
      </Hint>
      {next.length > 0 && (
        <Section title="Next gates">
          <Rows
            label="Next gates"
            items={next}
            limit={MOST_LISTED}
            row={({ row, auctionId }) => ({
              title: auctionTitle(row),
              detail: `${timeLabel(Date.parse(row.closesAt))} · ${statusText(row, calendar)}`,
              onClick: () => go({ screen: 'auction', auctionId }),
            })}
          />
        </Section>
      )}
    </>
  );
}
