import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import type { Planned } from '../../../server/billing/plan';
import { issuePlanned } from '../../../server/billing/run';
import { lockBooks } from '../../../server/journal/journal';
import { lockRights } from '../../../server/rights/ledger';
import { totalsOf } from '../../../shared/settlement/invoice';
import { money, NO_MONEY } from '../../../shared/units/money';
import { waitingForLocks } from '../../support/database';
import { lineOf } from '../../support/invoices';
import type { Market } from '../../support/server';
import { winOn } from './helpers';

export function twoOfficeTests(market: Market) {
  function planned(direction: string, rightId: string, price: string): Planned {
    const [company, lines] = [market.companies.A, [lineOf({ quantity: 1, price })]];
    return {
      ...{
        company,
        companyId: company.id,
        kind: 'invoice',
        purpose: 'monthly',
        method: 'transfer',
        direction,
      },
      ...{ firstMonth: '2034-02', lastMonth: '2034-02', dueOn: '2034-01-20', titles: new Set([direction]) },
      ...{ lines, vatPercent: '0', ...totalsOf(lines, '0'), items: [{ key: randomUUID(), rightId }] },
      drawing: { before: money(price), now: NO_MONEY },
    };
  }

  test('two offices that bill the same two borders at once, in opposite orders, do not deadlock', async () => {
    const { general } = market.server.context.databases;
    // An earlier test's default has excluded the company.
    await market.sql(`UPDATE "Admission" SET status = 'admitted' WHERE "companyId" = $1`, [
      market.companies.A.id,
    ]);
    const rightOn = {
      'AT-CH': (await winOn(market, '2034-01-10', 'AT-CH', '2034-02')).rightId,
      'CZ-AT': (await winOn(market, '2034-01-11', 'CZ-AT', '2034-02')).rightId,
    };
    // The rights of an invoice for nothing are paid for as it is issued, and the others' only as it is settled.
    const bill = (officeId: string, free: keyof typeof rightOn, settled: keyof typeof rightOn) =>
      general.$transaction(async (transaction) => {
        await lockBooks(transaction, officeId);
        const plan = [planned(free, rightOn[free], '0.00'), planned(settled, rightOn[settled], '1.00')];
        return issuePlanned({ transaction, officeId, now: market.clock.time }, null, plan);
      });

    const { OFFICE, OTHER } = market.companies;
    const runs = await general.$transaction(async (transaction) => {
      for (const direction of Object.keys(rightOn)) await lockRights(transaction, direction);
      const started = [bill(OFFICE.id, 'AT-CH', 'CZ-AT'), bill(OTHER.id, 'CZ-AT', 'AT-CH')];
      await expect.poll(() => waitingForLocks(market.databaseUrl)).toBeGreaterThanOrEqual(2);
      return started;
    });
    expect((await Promise.all(runs)).map((issued) => issued.length)).toEqual([2, 2]);
  });
}
