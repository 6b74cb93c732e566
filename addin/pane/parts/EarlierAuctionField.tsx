import { Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { auctionTitle } from '../../../shared/auction/title';
import { earlierAuctionsQuery } from '../../sync/queries';
import { useConnection } from '../context';
import { ChoiceField } from './fields';
import { Hint } from './Layout';
import { ErrorNotice } from './Notice';

export interface EarlierAuction {
  readonly choices: readonly Auction[] | undefined;
  readonly chosen: Auction | undefined;
  readonly choose: (auctionId: string) => void;
  readonly error: Error | null;
}

/** A choice among the earlier auctions of the same kind, starting with the latest. */
export function useEarlierAuction(auction: Auction, having: 'own-bids' | 'curve'): EarlierAuction {
  const { data: choices, error } = useQuery(earlierAuctionsQuery(useConnection(), auction, having));
  const [chosenId, choose] = useState<string>();
  return { choices, error, choose, chosen: choices?.find(({ id }) => id === chosenId) ?? choices?.[0] };
}

interface Props {
  readonly label: string;
  readonly earlier: EarlierAuction;
  /** Shown when there is nothing to choose from. */
  readonly none: string;
}

export function EarlierAuctionField({
  label,
  earlier: { choices, chosen, choose, error },
  none,
}: Props): ReactElement {
  if (!choices)
    return error ? <ErrorNotice error={error} /> : <Spinner size="small" label="Fetching earlier auctions" />;
  if (!chosen) return <Hint>{none}</Hint>;
  const titles = new Map(choices.map((auction) => [auction.id, auctionTitle(auction)]));
  return (
    <ChoiceField
      label={label}
      value={chosen.id}
      onChange={choose}
      choices={[...titles.keys()]}
      describe={(id) => titles.get(id) ?? id}
    />
  );
}
