import { randomUUID, verify } from 'node:crypto';
import { beforeAll, expect, test } from 'vitest';
import { backUp } from '../../server/backup/back-up';
import { restore } from '../../server/backup/restore';
import { receiptText } from '../../shared/proofs/texts';
import { sql } from '../support/database';
import { issue } from '../support/invoices';
import { pay } from '../support/payments';
import { winRights } from '../support/rights';
import {
  emailOf,
  GATE,
  iso,
  type Market,
  PASSWORD,
  START,
  startTestServer,
  TestClock,
} from '../support/server';
import { Client } from '../support/server-client';
import { newFile } from './helpers';

export const SECRET = 'a secret of more than thirty-two characters';
const MINUTE = 60_000;
const [TAKEN, RESTORED] = [START + MINUTE, START + 10 * MINUTE];
const USERS = ['operator', 'otherOperator', 'officeFinance', 'trader', 'rival'] as const;

/** The tests are the steps of one story, on a server that runs on the restored database. */
export function holdTests(original: Market) {
  const clock = new TestClock();
  let market: Market;
  let auctions: Record<'passed' | 'unswept' | 'later', string>;
  let lost: { number: string; sequence: number };
  let signingKey: string;
  let apiKey: string;
  let discarded: unknown;

  beforeAll(async () => {
    original.clock.time = START;
    const [passed, unswept, later] = [
      await original.publish(),
      await original.publish({ closesAt: iso(GATE + MINUTE) }),
      await original.publish({ closesAt: iso(GATE + 3 * MINUTE) }),
    ];
    auctions = { passed, unswept, later };
    ({ signingKey } = await original.trader.submit(passed, [{ mw: 5, price: '1.00' }]));
    // Due after the restore: a final invoice, a reminder, and the bill for a win.
    await pay(original, '1200.00', [await issue(original, { kind: 'pro-forma', direction: 'SI-AT' })]);
    await issue(original, { dueOn: '2027-01-11', direction: 'AT-SI' });
    await winRights(
      original,
      { direction: 'AT-CH', horizon: 'monthly', delivery: '2027-02' },
      { rival: 5 },
      { isPaid: false },
    );
    ({ key: apiKey } = await original.trader.call('createApiKey', {
      body: { name: 'Bot', password: PASSWORD },
    }));
    await original.sql(
      `DELETE FROM "Mail"; INSERT INTO "Mail" (id, "to", subject, text) VALUES (gen_random_uuid(), 'a@test.example', 'Sent since', '')`,
    );
    const file = newFile(original.postgres);
    await backUp(original.databaseUrl, file, { now: TAKEN });

    await original.trader.submit(passed, [{ mw: 50, price: '9.00' }], 1);
    await issue(original);
    const { number } = await issue(original);
    lost = { number, sequence: Number(number.slice(-6)) };

    const databaseUrl = await original.postgres.newDatabase();
    ({ discarded } = await restore(databaseUrl, file, { now: RESTORED }));
    clock.time = RESTORED;
    await expect(startTestServer(databaseUrl, { clock })).rejects.toThrow('Set TIELINE_SECRET');
    const server = await startTestServer(databaseUrl, { clock }, { secret: SECRET });
    market = {
      ...original,
      server,
      clock,
      databaseUrl,
      sql: (text, values) => sql(databaseUrl, text, values),
    };
    for (const name of USERS) market[name] = await new Client(server.url).signIn(emailOf(name), PASSWORD);
    await market.sql(`UPDATE "Session" SET "expiresAt" = '2300-01-01'`);
    return () => server.stop();
  });

  async function sweepAt(time: number) {
    clock.time = time;
    expect(await market.server.sweeper.sweep()).toBe(true);
  }
  const statusOf = async (auctionId: string) =>
    (await market.operator.call('getAuction', { auctionId })).status;
  const notices = async (client: Client, kind: string) =>
    (await client.call('listNotices')).notices.filter((notice) => notice.kind === kind);
  const logged = async (action: string) =>
    (await market.operator.call('listAuditEntries', { query: { limit: 1000 } })).entries.filter(
      (entry) => entry.action === action,
    );
  const finalInvoices = () =>
    market.sql<{ sequence: number }>(`SELECT sequence FROM "Invoice" WHERE method = 'prepaid'`);
  const number = (sequence: number) => `INV-2027-${String(sequence).padStart(6, '0')}`;

  test('no session, API key or waiting mail comes back, and all bidders get the same warning', async () => {
    for (const token of [original.trader.token, apiKey]) {
      await new Client(original.server.url, token).call('listNotices');
      expect((await new Client(market.server.url, token).refused('listNotices')).code).toBe('not-signed-in');
    }
    expect(discarded).toEqual({ mails: 1, apiKeys: 1, links: 0 });
    expect(await market.sql('SELECT FROM "Mail"')).toEqual([]);
    expect(await market.sql('SELECT DISTINCT kind FROM "Notice" WHERE "awaitsMail"')).toEqual([
      { kind: 'restored' },
    ]);

    const [[toBidder], [toOther]] = [
      await notices(market.trader, 'restored'),
      await notices(market.rival, 'restored'),
    ];
    expect(toBidder!.title).toContain('11:01:00 CET');
    expect(toBidder!.text).toContain('even if you have a receipt');
    expect(toOther!.text).toBe(toBidder!.text);
    expect(await market.trader.call('getRestore')).toEqual({
      restore: { backupTakenAt: iso(TAKEN), restoredAt: iso(RESTORED) },
      hold: null,
    });
    expect(await logged('database.restored')).toHaveLength(1);
  });

  test('bids are taken, but every gate up to the resumption is held and sealed', async () => {
    const auctionId = auctions.passed;
    const conflict = await market.trader.submitRefused(auctionId, [{ mw: 50, price: '9.00' }], 2);
    expect(conflict).toMatchObject({ code: 'version-conflict', bindingVersion: 1 });
    const receipt = await market.trader.submit(auctionId, [{ mw: 50, price: '9.00' }], 1);
    const jwk = { kty: 'OKP', crv: 'Ed25519', x: Buffer.from(signingKey, 'hex').toString('base64url') };
    const [text, signature] = [Buffer.from(receiptText(receipt)), Buffer.from(receipt.signature, 'hex')];
    expect(verify(null, text, { key: jwk, format: 'jwk' }, signature), 'signed with the old key').toBe(true);

    await sweepAt(GATE);
    expect(await market.trader.call('getAuction', { auctionId })).toMatchObject({
      status: 'held',
      hold: { reason: 'restore' },
    });
    expect((await market.operator.refused('getBook', { auctionId })).code).toBe('bids-sealed');
    expect((await market.operator.refused('closeAuction', { auctionId })).code).toBe('held-after-restore');
    await market.otherOperator.call('resumeGates');
    expect((await market.operator.refused('closeAuction', { auctionId })).code).toBe('held-after-restore');

    clock.time = GATE + 2 * MINUTE;
    await market.operator.call('resumeGates');
    expect((await market.operator.refused('resumeGates')).code).toBe('wrong-status');
    await sweepAt(GATE + 3 * MINUTE);
    expect(await Promise.all(Object.values(auctions).map(statusOf))).toEqual(['held', 'held', 'cleared']);
    await market.operator.call('closeAuction', { auctionId });
    await sweepAt(clock.time);
    expect(await statusOf(auctionId)).toBe('cleared');
    expect(await logged('gates.resumed')).toMatchObject([{ email: emailOf('operator') }]);
  });

  test('nothing is invoiced, collected or dunned, by hand or by itself', async () => {
    const [{ id: invoiceId }] = (await market.sql(`SELECT id FROM "Invoice" WHERE direction = 'AT-SI'`)) as [
      { id: string },
    ];
    const idempotencyKey = randomUUID();
    await sweepAt(Date.parse('2027-01-20T10:00Z'));
    const refusals = [
      await market.officeFinance.refused('runBilling'),
      await market.officeFinance.refused('correctInvoice', {
        invoiceId,
        body: { idempotencyKey, reason: 'Wrong' },
      }),
      await market.officeFinance.refused('createDebitFile', {
        body: { idempotencyKey, total: '1.00', dueThrough: '2027-02-01' },
      }),
    ];
    expect(refusals.map(({ code }) => code)).toEqual(Array(3).fill('held-after-restore'));
    expect(await finalInvoices()).toEqual([]);
    expect(await notices(market.trader, 'payment-reminder')).toEqual([]);
  });

  test('billing resumes only on a number for every series, and goes on after the lost ones', async () => {
    const onRecord = { 'INV-2027': lost.sequence - 2, 'PF-2027': 1, 'CN-2027': 0, 'ST-2027': 0 };
    const { hold } = await market.operator.call('getRestore');
    expect(Object.fromEntries(hold!.series.map(({ name, last }) => [name, last]))).toEqual(onRecord);
    const bad = { 'INV-2027': 1_000_000, 'PF-2027': 0, 'CN-2027': 0, 'INV-2026': 9 };
    const { errors } = await market.operator.refused('resumeBilling', { body: { lastIssued: bad } });
    expect(errors!.map(({ field }) => field.replace('lastIssued.', ''))).toEqual([
      'INV-2027',
      'PF-2027',
      'ST-2027',
      'INV-2026',
    ]);
    await expect(
      market.sql(`INSERT INTO "InvoiceGap" VALUES ($1, 'CN-2027', 2, 3, now())`, [
        market.companies.OFFICE.id,
      ]),
    ).rejects.toThrow('Only numbers that a restore has lost');

    const lastIssued = { ...onRecord, 'INV-2027': lost.sequence, 'CN-2027': 1 };
    const range = `${number(lost.sequence - 1)} to ${lost.number}`;
    await market.operator.call('resumeBilling', { body: { lastIssued } });
    expect((await market.operator.refused('resumeBilling', { body: { lastIssued } })).code).toBe(
      'wrong-status',
    );
    expect(await logged('billing.resumed')).toMatchObject([
      { details: { lost: `${range}, CN-2027-000001` } },
    ]);
    expect((await notices(market.trader, 'invoices-lost'))[0]!.text).toContain(range);

    await sweepAt(clock.time);
    expect(await finalInvoices()).toEqual([{ sequence: lost.sequence + 1 }]);
    expect(await notices(market.trader, 'payment-reminder')).not.toEqual([]);
    const { issued } = await market.officeFinance.call('runBilling');
    expect(issued.find(({ kind }) => kind === 'invoice')!.number).toBe(number(lost.sequence + 2));
    expect((await issue(market, { kind: 'credit-note' })).number).toBe('CN-2027-000002');
  });

  test('the database allows that gap and no other, and keeps it empty', async () => {
    const copyAs = (sequence: number) =>
      market.sql(
        `INSERT INTO "Invoice" SELECT copy.* FROM "Invoice" model, jsonb_populate_record(model, $1) copy WHERE model.number = 'INV-2027-000001'`,
        [{ id: randomUUID(), rank: -1, sequence }],
      );
    await expect(copyAs(lost.sequence - 1)).rejects.toThrow('not used again');
    await expect(copyAs(lost.sequence)).rejects.toThrow('not used again');
    await expect(copyAs(lost.sequence + 50)).rejects.toThrow('leave no gap');
    await expect(
      market.sql(`INSERT INTO "InvoiceGap" VALUES ($1, 'ST-2027', 1, 3, now())`, [
        market.companies.OFFICE.id,
      ]),
    ).rejects.toThrow('Only numbers that a restore has lost');
    await expect(market.sql('DELETE FROM "InvoiceGap"')).rejects.toThrow('InvoiceGap');
  });
}
