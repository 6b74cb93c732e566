import { useQuery } from '@tanstack/react-query';
import { type SignedReceipt, signedReceiptSchema } from '../../../shared/api/ladders';
import type { Award } from '../../../shared/api/results';
import { loadReceipt } from '../../sheets/desk/kept-receipts';
import { useConnection, useWorkspace } from '../context';

interface UnawardedLadder {
  readonly receipt: SignedReceipt;
  /** Otherwise it should have been cleared. */
  readonly isWithdrawn: boolean;
}

/** A ladder that the server signed for, where the result has no bid of the company's. */
export function useUnawardedLadder(auctionId: string, award: Award | undefined): UnawardedLadder | null {
  const { call } = useConnection();
  const { workbook, links } = useWorkspace().desk;
  const { data } = useQuery({
    queryKey: ['auction', auctionId, 'unawarded'],
    enabled: award?.bids.length === 0,
    gcTime: 0,
    async queryFn(): Promise<UnawardedLadder | null> {
      const [kept, { receipt: stored }] = await Promise.all([
        loadReceipt(workbook, links.owner, auctionId),
        call('getLadder', { auctionId }),
      ]);
      if (stored?.bidCount && stored.version > (kept?.version ?? 0))
        return { receipt: signedReceiptSchema.parse(stored), isWithdrawn: false };
      if (!kept?.bidCount) return null;
      return { receipt: kept, isWithdrawn: stored !== null && stored.version > kept.version };
    },
  });
  return data ?? null;
}
