import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import { useConnection } from '../context';
import { ContestList } from './ContestList';
import { contestsQuery } from './queries';

export function OwnContests({ auction }: { readonly auction: Auction }): ReactElement {
  return <ContestList contests={useQuery(contestsQuery(useConnection(), auction.id)).data ?? []} />;
}
