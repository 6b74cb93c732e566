import type { calendarRoutes } from '../../../shared/api/routes/calendar';
import { GATE, iso, type Market, START } from '../../support/server';
import { EVERYONE, type Rows } from './row';

function entries(market: Market) {
  const { direction, delivery, closesAt } = market.newAuction();
  const dates = { offerDueAt: closesAt, opensAt: iso(START), closesAt, resultsDueAt: iso(GATE) };
  const rows = [{ direction, delivery, product: 'base', ...dates }];
  return { borderId: 'AT-CZ', body: { year: Number.parseInt(delivery), rows } };
}

export const calendarRows: Rows<typeof calendarRoutes> = {
  getCalendar: { allowed: EVERYONE, request: () => ({ borderId: 'AT-CZ', query: { year: 2027 } }) },
  checkCalendar: { allowed: ['operator'], request: entries },
  saveCalendar: { allowed: ['operator'], request: entries },
};
