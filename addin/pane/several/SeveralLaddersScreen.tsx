import { Spinner } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useState, type ReactElement } from 'react';
import { requestedMwByPeriod } from '../../../shared/auction/amounts';
import { auctionTitle } from '../../../shared/auction/title';
import { sumMoney } from '../../../shared/units/money';
import { counted, euros, mwAndEnergy, priceSpan } from '../../wording';
import { BidderStanding } from '../admission/BidderStanding';
import { AUCTIONS, useConnection, useWorkspace } from '../context';
import { SlipWarnings } from '../guards/SlipWarnings';
import { Action } from '../parts/Action';
import { Facts, Hint, Section } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { submitLadder } from '../submit/submit-ladder';
import { findCandidates, type ReadyLadder } from './candidates';
import { Outcomes } from './Outcomes';

function summary({ reviewed, baseVersion }: ReadyLadder): string {
  const { specification, bids, worstCase, hiddenBids, server } = reviewed;
  return [
    counted(bids.length, 'bid') + (hiddenBids > 0 ? `, ${hiddenBids} of them in hidden rows` : ''),
    mwAndEnergy(specification, requestedMwByPeriod(specification, bids)),
    priceSpan(
      specification,
      bids.map(({ priceCents }) => priceCents),
    ),
    `worst case ${euros(worstCase)}`,
    server.ladder?.bids.length && `replaces version ${baseVersion}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Each ladder is a submission of its own, so one that is refused takes no other with it. */
export function SeveralLaddersScreen(): ReactElement {
  const connection = useConnection();
  const { desk, go } = useWorkspace();
  const [unticked, setUnticked] = useState<readonly string[]>([]);
  const { mutate: readSheets, data: found } = useMutation({ mutationFn: () => findCandidates(desk) });
  useEffect(() => readSheets(), [readSheets]);
  const chosen = found?.ready.filter(({ auction }) => !unticked.includes(auction.id)) ?? [];
  const submit = useMutation({
    mutationFn: () =>
      Promise.all(
        chosen.map(async ({ auction, sheets, reviewed: { bids }, baseVersion }) => ({
          auction,
          answer: await submitLadder(connection, sheets, { auctionId: auction.id, bids, baseVersion }),
        })),
      ),
  });
  if (submit.data) return <Outcomes outcomes={submit.data} />;

  const hasNoSheet = found && found.ready.length + found.leftOut.length === 0;
  return (
    <Screen
      title="Several ladders"
      onBack={() => go(AUCTIONS)}
      actions={
        hasNoSheet ? (
          <Action onClick={() => go(AUCTIONS)}>Show the auctions</Action>
        ) : (
          <>
            <ErrorNotice error={submit.error} />
            <Action isSecondary onClick={() => readSheets()}>
              Read the sheets again
            </Action>
            <Action
              isDisabled={chosen.length === 0}
              isBusy={submit.isPending}
              onClick={() => submit.mutate()}
            >
              Submit {counted(chosen.length, 'ladder')}
            </Action>
          </>
        )
      }
    >
      {!found && <Spinner size="small" label="Reading the sheets" />}
      {hasNoSheet && (
        <Hint>
          This workbook has no ladder for an open auction. Pick the auctions and create their sheets first.
        </Hint>
      )}
      {found?.ready.map((ladder) => {
        const { id } = ladder.auction;
        return (
          <CheckField
            key={id}
            label={auctionTitle(ladder.auction)}
            hint={summary(ladder)}
            value={!unticked.includes(id)}
            onChange={(isTicked) =>
              setUnticked(isTicked ? unticked.filter((other) => other !== id) : [...unticked, id])
            }
          />
        );
      })}
      {chosen.map(({ auction, reviewed }) => (
        <SlipWarnings key={auction.id} assessment={reviewed} namesAuction />
      ))}
      {chosen.length > 0 && (
        <>
          <Facts
            facts={{ 'Worst case of all': euros(sumMoney(chosen.map(({ reviewed }) => reviewed.worstCase))) }}
          />
          <BidderStanding ladders={chosen.map(({ auction, reviewed: { bids } }) => ({ auction, bids }))} />
          <Hint>
            The bids are sent as they are listed here. If you have changed a sheet since, read the sheets
            again.
          </Hint>
        </>
      )}
      {found && found.leftOut.length > 0 && (
        <Section title="Not included">
          <Rows
            label="Not included"
            items={found.leftOut}
            row={({ auction, why }) => ({
              title: auctionTitle(auction),
              detail: why,
              onClick: () => go({ screen: 'auction', auctionId: auction.id }),
            })}
          />
        </Section>
      )}
    </Screen>
  );
}
