import { useConnection } from '../context';
import type { TaskProps } from './AuctionForm';
import { useForm, type Form } from './use-form';

/** A form that closes once the pane has what it did, so that the screen behind it is never out of date. */
export function useAuctionForm<Values extends object>(
  { auction, onClose }: TaskProps,
  initial: Values | (() => Values),
  send: (values: Values) => Promise<unknown>,
): Form<Values, unknown> {
  const connection = useConnection();
  return useForm(initial, send, async () => {
    await Promise.all([connection.refetchAuction(auction.id), connection.refetch(['contests', auction.id])]);
    onClose();
  });
}
