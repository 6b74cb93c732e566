import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { ServerSide } from '../sheets/ladder/assess';
import { auctionQuery, awardQuery, ladderQuery, resultQuery } from '../sync/queries';
import { useConnection, useStore, useWorkspace } from './context';
import { limitsQuery } from './guards/queries';
import { restoreQuery } from './restore/queries';

/** All that the user may know of an auction, kept current by the change feed. */
export function useAuction(auctionId: string): { server: ServerSide | undefined; error: Error | null } {
  const connection = useConnection();
  const { session, desk } = useWorkspace();
  const { role, company } = session.user;
  const isParticipant = company.kind === 'participant';
  const link = useStore(desk.links.own).find(({ auction }) => auction.id === auctionId);

  const facts = useQuery(auctionQuery(connection, auctionId));
  const auction = facts.data ?? link?.auction;
  const isCleared = auction?.status === 'cleared';
  const ladder = useQuery({ ...ladderQuery(connection, auctionId), enabled: role === 'trader' }).data;
  const isSheetAhead = ladder !== undefined && ladder.version < (link?.baseVersion ?? 0);
  const restoredAt = useQuery({ ...restoreQuery(connection), enabled: isSheetAhead }).data?.restore
    ?.restoredAt;
  const limits = useQuery({ ...limitsQuery(connection), enabled: role === 'trader' }).data;
  const result = useQuery({ ...resultQuery(connection, auctionId), enabled: isCleared });
  const award = useQuery({ ...awardQuery(connection, auctionId), enabled: isCleared && isParticipant });

  const server = useMemo(() => {
    // Together or not at all, so that a sheet is never half result and half preview.
    const isWhole = isCleared && result.data !== undefined && (award.data !== undefined || !isParticipant);
    return (
      auction && {
        auction,
        ladder,
        limits,
        restoredAt,
        ...(isWhole && { result: result.data, award: award.data }),
      }
    );
  }, [auction, ladder, limits, restoredAt, result.data, award.data, isParticipant, isCleared]);
  return { server, error: facts.error ?? (isCleared ? (result.error ?? award.error) : null) };
}
