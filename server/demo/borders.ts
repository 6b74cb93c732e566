import { at } from '../../shared/at';
import { readAreaEics } from '../../shared/entsoe/areas';
import { borderOf } from '../../shared/rulebooks/border';
import type { Queries } from '../platform/database/database';
import type { Border } from '../platform/prisma-client/client';
import { SERIES, type Series } from './series';

export function demoBorder({ rulebook, direction }: Series, officeId: string): Border {
  const id = borderOf(direction);
  const areas = id.split('-');
  // The demo generates its own daily auctions, with offers and bids.
  return {
    id,
    rulebook,
    officeId,
    officeArea: at(areas, 0),
    ...readAreaEics(at(areas, 0), at(areas, 1), {}),
    partnerId: null,
    createsDailyAuctions: false,
  };
}

export async function setUpBorders(queries: Queries, officeId: string): Promise<void> {
  await queries.border.createMany({
    data: SERIES.map((series) => demoBorder(series, officeId)),
    skipDuplicates: true,
  });
}
