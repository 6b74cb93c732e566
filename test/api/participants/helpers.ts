import type { Market } from '../../support/server';

export const BIDS = [{ mw: 10, price: '5.00' }];
export const UNPAID = { cause: 'default', reason: 'Invoice 7 is unpaid' };

export function noticesOf(market: Market, companyId: string, kind: string) {
  return market.server.context.databases.general.notice.findMany({ where: { companyId, kind } });
}
