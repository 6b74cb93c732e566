import type { ReactElement } from 'react';
import { requestedMwByPeriod } from '../../../shared/auction/amounts';
import { auctionTitle } from '../../../shared/auction/title';
import { withThousands } from '../../../shared/units/quantities';
import type { Assessment } from '../../sheets/ladder/assess';
import { counted, euros, mwAndEnergy, priceSpan } from '../../wording';
import { BidderStanding } from '../admission/BidderStanding';
import { useWorkspace } from '../context';
import { SlipWarnings } from '../guards/SlipWarnings';
import { Facts, Hint, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';

/** What is about to be sent. */
export function Summary({ reviewed }: { readonly reviewed: Assessment }): ReactElement {
  const { specification, bids, worstCase, hiddenBids, server } = reviewed;
  const { company } = useWorkspace().session.user;
  return (
    <Section title="Check before you submit">
      <SlipWarnings assessment={reviewed} />
      {hiddenBids > 0 && (
        <Notice intent="warning">
          {counted(hiddenBids, 'bid')} in hidden rows {hiddenBids === 1 ? 'is' : 'are'} included.
        </Notice>
      )}
      <Facts
        facts={{
          Auction: auctionTitle(server.auction),
          For: company.name,
          Bids: withThousands(bids.length),
          Requested: mwAndEnergy(specification, requestedMwByPeriod(specification, bids)),
          Prices: priceSpan(
            specification,
            bids.map((bid) => bid.priceCents),
          ),
          'Worst-case cost': euros(worstCase),
        }}
      />
      <BidderStanding ladders={[{ auction: server.auction, bids }]} />
      <Hint>
        The worst case is the most that these bids can cost, whatever others bid, net of VAT. You can replace
        or withdraw them until the gate; then they bind.
      </Hint>
    </Section>
  );
}
