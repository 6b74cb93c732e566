import { useQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import type { InvoiceLine } from '../../../shared/api/invoices';
import { fromApiBid } from '../../../shared/api/ladders';
import { specify } from '../../../shared/auction/specification';
import { auctionTitle } from '../../../shared/auction/title';
import { deliveryText } from '../../../shared/settlement/words';
import { withThousands } from '../../../shared/units/quantities';
import { resultPrices } from '../../sheets/ladder/summary';
import { auctionQuery, awardQuery, resultQuery } from '../../sync/queries';
import { bidLabel, counted, euros, mwSpan, priceSpan } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Fetching } from '../participants/Fetching';
import { Action } from '../parts/Action';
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

/** The server gives an award only to the company that bid, so an office does not ask. */
function WinningBids({ auctionId }: { readonly auctionId: string }): ReactElement {
  const { data: award, error } = useQuery(awardQuery(useConnection(), auctionId));
  return (
    <Section title="Your bids that won">
      <ErrorNotice error={error} />
      <Rows
        label="Your bids that won"
        items={award?.bids.filter(({ allocatedMw }) => allocatedMw > 0) ?? []}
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

function Origin({ line: { rightId, auctionId } }: { readonly line: InvoiceLine }): ReactElement {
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
              Status: paidText(right),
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
                Price: priceSpan(specify(auction), resultPrices(result.data)),
                Allocated: mwSpan(result.data.periods.map(({ allocatedMw }) => allocatedMw)),
              }}
            />
          )}
        </Section>
      )}
      {right?.isTransferred && <Hint>Another company bid for this right.</Hint>}
      {isParticipant && isCleared && !rights.isLoading && !right?.isTransferred && (
        <WinningBids auctionId={auction.id} />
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
