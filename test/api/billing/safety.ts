import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { billAsOf } from '../../../server/billing/run';
import { diceFor } from '../../../server/demo/dice';
import { post } from '../../../server/journal/journal';
import { money } from '../../../shared/units/money';
import { inBooks, issue } from '../../support/invoices';
import { addUser, newRegistration } from '../../support/participants';
import { pay } from '../../support/payments';
import { travelTo, winRights } from '../../support/rights';
import { iso, type Market, PASSWORD } from '../../support/server';
import { billOn, curtail, invoiceOf, openOf, setDay, winOn } from './helpers';

export function safetyTests(market: Market) {
  const database = () => market.server.context.databases.general;

  test('two servers that bill at once issue what the preview showed, once', async () => {
    await travelTo(market, '2028-01-10T09:00Z');
    const auction = { direction: 'CZ-AT', horizon: 'monthly', delivery: '2028-02' } as const;
    await winRights(market, auction, { trader: 1, rival: 2, sister: 3, brother: 4 }, { isPaid: false });
    const { items } = await market.officeFinance.call('previewBilling');
    expect(items.map(({ net }) => net)).toEqual(['1392.00', '2784.00', '4176.00', '5568.00']);
    const other = await market.addServer();
    const clients = [market.officeFinance, market.officeFinance.on(other.url)];
    const runs = await Promise.all([...clients, ...clients].map((client) => client.call('runBilling')));
    await other.sweeper.stop();
    expect(runs.flatMap(({ issued }) => issued)).toMatchObject(
      items.map((item, index) => ({ ...item, number: `INV-2028-00000${index + 1}` })),
    );
    expect((await market.officeFinance.call('previewBilling')).items).toEqual([]);
  });

  test('a missing VAT rate stops that participant alone, and a rate of 0 gets its note', async () => {
    const { name, eic } = newRegistration('HU-SK');
    const company = await database().company.create({
      data: { name, eic, kind: 'participant', vatNumber: 'DE999999999' },
    });
    const officeId = market.companies.OFFICE.id;
    await database().admission.create({
      data: { companyId: company.id, borderId: 'HU-SK', status: 'admitted' },
    });
    const trader = await market.anyone.signIn(await addUser(market, company, 'trader'), PASSWORD);
    await travelTo(market, '2028-02-14T09:00Z');
    const gate = market.clock.time + 1000;
    const auctionId = await market.publish({
      direction: 'HU-SK',
      delivery: '2028-03',
      offeredMw: [2],
      closesAt: iso(gate),
    });
    await trader.submit(auctionId, [{ mw: 1, price: '200.00' }]);
    await market.rival.submit(auctionId, [
      { mw: 1, price: '100.00' },
      { mw: 1, price: '1.00' },
    ]);
    await travelTo(market, gate);
    expect(await market.officeFinance.call('runBilling')).toMatchObject({
      issued: [{ company: { name: 'Company B' }, gross: '120.00' }],
      stopped: [
        { net: '100.00', gross: null, stopped: expect.stringContaining(`${name} has no VAT rate`) as string },
      ],
    });
    await database().vatRate.create({
      data: { companyId: company.id, officeId, percent: '0', since: new Date(gate) },
    });
    setDay(market, '2028-06-01');
    expect((await billAsOf(database(), officeId, Date.parse('2028-02-13T12:00Z'))).issued).toEqual([]);
    const { issued } = await billAsOf(database(), officeId, Date.parse('2028-02-15T12:00Z'));
    expect(await invoiceOf(market, issued[0])).toMatchObject({
      issuedOn: '2028-02-15',
      gross: '100.00',
      vatNote: expect.stringContaining('Reverse charge') as string,
    });
  });

  test('after any sequence the books balance, and the invoices add up to the MWh that were kept', async () => {
    const dice = diceFor('billing');
    await winOn(market, '2028-12-11', 'AT-SI', '2029', { price: '0.37' });
    const invoices: { id: string }[] = [];
    const any = () => invoices[dice.whole(0, invoices.length - 1)]!;
    let [cutMwh, corrections] = [0, 0];
    for (let step = 0; step < 24; step++) {
      const action = step === 0 ? 0 : dice.whole(0, 3);
      if (action === 0) {
        const issued = await billOn(market, iso(market.clock.time + 5 * 86_400_000).slice(0, 10));
        invoices.push(...issued.filter(({ kind }) => kind === 'invoice'));
      } else if (action === 1) {
        const { open } = await invoiceOf(market, any());
        await pay(market, open === '0.00' ? '7.77' : open, await stillOpen(invoices));
      } else if (action === 2) {
        const mw = dice.whole(1, 10);
        await curtail(
          market,
          'AT-SI',
          `2029-0${dice.whole(4, 5)}-${String(step + 1).padStart(2, '0')}`,
          10 - mw,
        );
        cutMwh += 2 * mw;
      } else {
        await market.officeFinance.call('correctInvoice', {
          invoiceId: any().id,
          body: { idempotencyKey: randomUUID(), amount: '0.03', reason: 'Agreed' },
        });
        corrections++;
      }
    }
    await billOn(market, '2030-01-02');
    const [books] = await market.sql(`
      SELECT (SELECT (100 * sum(net))::int FROM "Invoice" WHERE "firstMonth" LIKE '2029-%') AS cents,
        (SELECT count(*)::int FROM "Invoice" WHERE vat <> round(net * "vatPercent" / 100, 2) OR net + vat <> gross) AS "wrongTotals",
        (SELECT sum(amount)::text FROM "JournalLine") AS balance,
        (SELECT sum(amount)::text FROM "JournalLine" WHERE account IN ('pro-forma', 'drawn-deposits')) AS "inTransit",
        ((SELECT sum(vat) FROM "Invoice" WHERE kind <> 'pro-forma') + (SELECT sum(amount) FROM "JournalLine" WHERE account = 'vat'))::text AS "vatUnbooked"`);
    expect(Math.min(cutMwh, corrections)).toBeGreaterThan(0);
    expect(books).toEqual({
      cents: (87_600 - cutMwh) * 37 - 3 * corrections,
      wrongTotals: 0,
      balance: '0.00',
      inTransit: '0.00',
      vatUnbooked: '0.00',
    });
  });

  async function stillOpen(invoices: readonly { id: string }[]) {
    const open = await openOf(market, invoices);
    return invoices.filter((_, index) => open[index] !== '0.00');
  }

  test('the database refuses a changed invoice, a gap, an item billed twice and an unbalanced entry', async () => {
    const { id, items } = await issue(market);
    await expect(
      market.sql(`UPDATE "Invoice" SET "dueOn" = '2099-01-01' WHERE id = $1`, [id]),
    ).rejects.toThrow(/append-only|cannot be changed/i);
    await expect(
      market.sql(
        `INSERT INTO "Invoice" SELECT (jsonb_populate_record(invoice, jsonb_build_object(
           'id', gen_random_uuid(), 'rank', -1, 'sequence', sequence + 2))).* FROM "Invoice" invoice WHERE id = $1`,
        [id],
      ),
    ).rejects.toThrow('no gap');
    await expect(issue(market, { items })).rejects.toThrow('BilledItem_pkey');
    const lines = [
      { account: 'bank', amount: money('1.00') },
      { account: 'vat', amount: money('-0.99') },
    ] as const;
    await expect(
      inBooks(market, (books) => post(books, [{ kind: 'test', text: 'A cent off', lines }])),
    ).rejects.toThrow('must balance');
  });
}
