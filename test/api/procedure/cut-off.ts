import { expect, test } from 'vitest';
import type { NewAuction } from '../../../shared/api/auctions';
import { travelTo } from '../../support/rights';
import { iso, type Market } from '../../support/server';
import { statusOf } from './helpers';

export function cutOffTests(market: Market) {
  const reason = 'A disturbance';

  // Each is 15 minutes before the first day must be nominated. 14 February 2027 is a Sunday, and 1 March a Monday.
  test.each([
    ['AT-SI', 'daily', '2027-02-14', '2027-02-13T13:45+01:00'],
    ['CZ-AT', 'daily', '2027-02-14', '2027-02-12T12:45+01:00'],
    ['DE-CH', 'daily', '2027-02-14', '2027-02-13T14:15+01:00'],
    ['AT-CH', 'monthly', '2027-03', '2027-02-28T07:45+01:00'],
    ['CZ-AT', 'monthly', '2027-03', '2027-02-26T07:45+01:00'],
    ['SK-HU', 'monthly', '2027-03', '2027-02-28T09:45+01:00'],
  ] as const)('no gate of %s %s %s can be set to %s', async (direction, horizon, delivery, time) => {
    const { operator } = market;
    if (direction === 'SK-HU')
      await operator.call('setNominationDeadline', { borderId: 'HU-SK', body: { time: '10:00' } });
    const [closesAt, inTime] = [iso(Date.parse(time)), iso(Date.parse(time) - 1)];
    const atGate = [{ field: 'closesAt', message: expect.stringContaining('time to nominate') as string }];
    const body = market.newAuction({ direction, horizon, delivery, closesAt });
    expect((await operator.refused('createAuction', { body })).errors).toEqual(atGate);

    const auctionId = await market.publish({ direction, horizon, delivery });
    const postponement = { auctionId, body: { closesAt, reason } };
    expect((await operator.refused('postponeAuction', postponement)).errors).toEqual(atGate);
    await operator.call('postponeAuction', { auctionId, body: { closesAt: inTime, reason } });
    await operator.call('cancelAuction', { auctionId, body: { reason } });
    expect((await operator.refused('rerunAuction', { auctionId, body: { closesAt } })).errors).toEqual(
      atGate,
    );
  });

  /** One that is held at its gate, and one whose result waits for approval. */
  async function waiting(directions: [string, string], delivery: string) {
    const day: Partial<NewAuction> = { horizon: 'daily', delivery };
    const held = await market.publish({ ...day, direction: directions[0] });
    await market.operator.call('setProcedure', { auctionId: held, body: { holdsAtGate: true } });
    return { held, closed: await market.publish({ ...day, direction: directions[1], needsApproval: true }) };
  }

  test('an operator closes and approves until the cut-off, and no longer', async () => {
    const { operator } = market;
    const [first, second] = [
      await waiting(['CH-DE', 'DE-CH'], '2027-01-13'),
      await waiting(['CH-DE', 'DE-CH'], '2027-01-14'),
    ];
    await travelTo(market, Date.parse('2027-01-12T14:15+01:00') - 1);
    await operator.call('closeAuction', { auctionId: first.held });
    await operator.call('approveResult', { auctionId: first.closed });

    await travelTo(market, '2027-01-13T14:15+01:00');
    const refusal = {
      code: 'deadline-passed',
      detail: expect.stringMatching(/no result by Wed 13 Jan 2027, 14:15 CET.* Cancel it\.$/) as string,
    };
    expect(await operator.refused('closeAuction', { auctionId: second.held })).toMatchObject(refusal);
    expect(await operator.refused('approveResult', { auctionId: second.closed })).toMatchObject(refusal);
  });

  test('where the rules say so, a daily auction that still waits is cancelled at the cut-off', async () => {
    const { held, closed } = await waiting(['AT-SI', 'SI-AT'], '2027-01-13');
    const statuses = async () => [await statusOf(market, held), await statusOf(market, closed)];
    const cutOff = Date.parse('2027-01-12T13:45+01:00');
    await travelTo(market, cutOff - 1);
    expect(await statuses()).toEqual(['held', 'closed']);
    await travelTo(market, cutOff);
    expect(await statuses()).toEqual(['cancelled', 'cancelled']);
  });

  test('after a restore it is left to the operator, who can only cancel it', async () => {
    const { held: auctionId } = await waiting(['AT-SI', 'SI-AT'], '2027-01-14');
    await market.sql(
      `INSERT INTO "RestoreHold" ("officeId", "backupTakenAt", "restoredAt") VALUES ($1, $2, $2)`,
      [market.companies.OFFICE.id, iso(market.clock.time)],
    );
    await travelTo(market, '2027-01-13T13:45+01:00');
    await market.operator.call('resumeGates');
    await market.server.sweeper.sweep();
    expect(await statusOf(market, auctionId)).toBe('held');
    expect((await market.operator.refused('closeAuction', { auctionId })).code).toBe('deadline-passed');
    await market.sql('DELETE FROM "RestoreHold"');
  });
}
