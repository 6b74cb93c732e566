import type { ReactElement } from 'react';
import type { NewFallbackEntry } from '../../../shared/api/fallback';
import { apiBidCells } from '../../../shared/api/ladders';
import { checkForm } from '../../../shared/auction/fallback';
import { specify } from '../../../shared/auction/specification';
import { timeLabel } from '../../../shared/calendar/market-time';
import type { FallbackTerms } from '../../../shared/rulebooks/terms';
import { bidLabel } from '../../wording';
import { useConnection } from '../context';
import { AuctionForm, type TaskProps } from '../parts/AuctionForm';
import { Facts, Hint } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { useAuctionForm } from '../parts/use-auction-form';

interface Props extends TaskProps {
  readonly terms: FallbackTerms;
  readonly entry: NewFallbackEntry;
  readonly companyName: string;
  readonly onBack: () => void;
}

/** The operator compares what was typed with the paper, since an entry binds the participant. */
export function FallbackReview({ terms, entry, companyName, onBack, ...props }: Props): ReactElement {
  const { call } = useConnection();
  const { auction } = props;
  const form = useAuctionForm(props, {}, () => call('enterFallback', { auctionId: auction.id, body: entry }));
  const { bids, faults } = checkForm(specify(auction), terms, entry.bids.map(apiBidCells));
  return (
    <AuctionForm
      auction={auction}
      onClose={onBack}
      title="Compare it with the form"
      form={form}
      action="Enter it for the participant"
    >
      <Facts
        facts={{
          For: companyName,
          [`By ${entry.channel}`]: timeLabel(Date.parse(entry.deliveredAt), 'second'),
        }}
      />
      {terms.form === 'whole-ladder' && bids.every((bid) => bid === null) && (
        <Notice intent="warning">With no valid bid, this withdraws the company's ladder.</Notice>
      )}
      <Rows
        label="Bids on the form"
        items={bids.map((bid, index) => ({ bid, index }))}
        row={({ bid, index }) =>
          bid
            ? { title: bidLabel(bid) }
            : {
                title: `⚠ Bid ${index + 1} is left out`,
                detail: faults.flatMap((fault) => (fault.index === index ? `${fault.message}. ` : [])),
              }
        }
      />
      <Hint>
        It binds the participant, unless you strike it out before the auction is closed. The participant is
        told, and you learn nothing of its other bids.
      </Hint>
    </AuctionForm>
  );
}
