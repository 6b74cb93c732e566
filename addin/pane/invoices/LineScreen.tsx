import { useQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import type { InvoiceLine } from '../../../shared/api/invoices';
import { fromApiBid } from '../../../shared/api/ladders';
import { periodsOf } from '../../../shared/auction/bid';
import { type Specification, specify } from '../../../shared/auction/specification';
import { auctionTitle } from '../../../shared/auction/title';
import { deliveryStart } from '../../../shared/calendar/delivery';
import { HOUR_MS } from '../../../shared/calendar/market-time';
import { isLongTerm } from '../../../shared/rights/ledger';
import { deliveryText } from '../../../shared/settlement/words';
import { withThousands } from '../../../shared/units/quantities';
import { resultPrices } from '../../sheets/ladder/summary';
import { auctionQuery, awardQuery, resultQuery } from '../../sync/queries';
import { bidLabel, counted, euros, mwSpan, priceSpan } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { paidText, sizeText } from '../position/right-text';
import { invoiceQuery } from './queries';

const MOST_LISTED = 30;

/** `10 MW × 743 hours at 2.00 EUR/MWh`. */
export function pricedText({ mw, hours, quantity, unit, price }: InvoiceLine): string {
  if (unit === 'item') return `${withThousands(quantity)} × ${euros(price)}`;
  const amount =
    mw !== null && hours !== null
      ? `${withThousands(mw)} MW × ${counted(hours, 'hour')}`
      : `${withThousands(quantity)} ${unit}`;
  return `${amount} at ${euros(price)}/${unit}`;
}

/** Whether a line bills this period of its auction, counted from 0. */
function bills({ from, to }: InvoiceLine, { isHourly, delivery }: Specification, period: number): boolean {
  if (!isHourly || !from || !to) return true;
  const start = deliveryStart(delivery.text) + period * HOUR_MS;
  return start >= Date.parse(from) && start < Date.parse(to);
}

/** The server gives an award only to the company that bid, so an office does not ask. */
function WinningBids({
  auction,
  line,
}: {
  readonly auction: Auction;
  readonly line: InvoiceLine;
}): ReactElement {
  const { data: award, error } = useQuery(awardQuery(useConnection(), auction.id));
  const specification = specify(auction);
  const won = (award?.bids ?? []).filter(
    (bid) =>
      bid.allocatedMw > 0 &&
      periodsOf(specification, fromApiBid(bid)).some((period) => bills(line, specification, period)),
  );
  return (
    <Section title="Your bids that won">
      <ErrorNotice error={error} />
      <Rows
        label="Your bids that won"
        items={won}
        limit={MOST_LISTED}
        row={(bid) => ({
          title: bidLabel(fromApiBid(bid)),
          aside: `${withThousands(bid.allocatedMw)} MW won`,
          detail: [bid.reference, `${bid.reason}.`].filter(Boolean).join(' · '),
        })}
      />
    </Section>
  );
}

function Origin({ line }: { readonly line: InvoiceLine }): ReactElement {
  const { rightId, auctionId } = line;
  const connection = useConnection();
  const isParticipant = useWorkspace().session.user.company.kind === 'participant';
  const rights = useQuery({
    queryKey: ['rights', 'one', rightId],
    queryFn: () => connection.call('listRights', { query: { rightId: rightId ?? '' } }),
    enabled: rightId !== null,
    staleTime: 0,
  });
  const { data: auction, error } = useQuery({
    ...auctionQuery(connection, auctionId ?? ''),
    enabled: auctionId !== null,
  });
  const isCleared = auction?.status === 'cleared';
  const result = useQuery({ ...resultQuery(connection, auctionId ?? ''), enabled: isCleared });
  const right = rights.data?.rights[0];
  const specification = auction && specify(auction);
  const billed = <Item,>(periods: readonly Item[]): Item[] =>
    periods.filter((_, period) => specification && bills(line, specification, period));
  return (
    <>
      <ErrorNotice error={rights.error ?? error ?? result.error} />
      {!rightId && !auctionId && <Hint>This line belongs to no right or auction.</Hint>}
      {right && (
        <Section title="The right">
          <Facts
            facts={{
              Holder: right.holder.name,
              [right.isTransferred ? 'By transfer' : 'Won']: sizeText(right),
              // A daily right counts as paid before it is invoiced, which would mislead beside an open invoice.
              Status: isLongTerm(right.class) ? paidText(right) : undefined,
            }}
          />
        </Section>
      )}
      {auction && (
        <Section title="Its auction">
          <Hint>{auctionTitle(auction) + (auction.status === 'cancelled' ? ', cancelled' : '')}</Hint>
          {isCleared && result.data && (
            <Facts
              facts={{
                Price: priceSpan(specify(auction), billed(resultPrices(result.data))),
                Allocated: mwSpan(billed(result.data.periods).map(({ allocatedMw }) => allocatedMw)),
              }}
            />
          )}
        </Section>
      )}
      {right?.isTransferred && <Hint>Another company bid for this right.</Hint>}
      {isParticipant && isCleared && !rights.isLoading && !right?.isTransferred && (
        <WinningBids auction={auction} line={line} />
      )}
    </>
  );
}

interface Props {
  readonly invoiceId: string;
  readonly line: number;
  readonly follow: ReactNode;
  readonly onBack: () => void;
}

/** From a line back to its right, its auction and the bids. */
export function LineScreen({ invoiceId, line: place, follow, onBack }: Props): ReactElement {
  const { go } = useWorkspace();
  const { data: invoice, error } = useQuery(invoiceQuery(useConnection(), invoiceId));
  if (!invoice) return <Fetching title={`Line ${place}`} error={error} onBack={onBack} />;
  const line = invoice.lines[place - 1];
  const auctionId = line?.auctionId;
  return (
    <Screen
      title={`Line ${place} of ${invoice.number}`}
      subtitle={line && <Hint>{line.text}</Hint>}
      onBack={onBack}
      actions={
        <>
          {auctionId && (
            <Action onClick={() => go({ screen: 'auction', auctionId })}>Open the auction's result</Action>
          )}
          {follow}
        </>
      }
    >
      {line ? (
        <>
          <Facts
            facts={{
              Delivery: deliveryText(line) ?? undefined,
              Billed: pricedText(line),
              Net: euros(line.amount),
            }}
          />
          <Origin line={line} />
        </>
      ) : (
        <Notice intent="warning">The invoice has no such line. Open it as a sheet again.</Notice>
      )}
    </Screen>
  );
}
