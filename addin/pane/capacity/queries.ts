import type { DailyOffer, DirectedDay } from '../../../shared/api/nominations';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

export function dailyOfferQuery({ call }: Connection, { direction, day }: DirectedDay): Query<DailyOffer> {
  const query = { direction, day };
  return { queryKey: ['rights', 'daily-offer', query], queryFn: () => call('getDailyOffer', { query }) };
}

export function sumChanged(): Error {
  return new Error(
    'The sheet no longer showed the sum as it stands, and has been refreshed. Check it, and review again.',
  );
}
