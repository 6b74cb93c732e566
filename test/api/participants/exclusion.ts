import { expect, test } from 'vitest';
import { newcomer, newRegistration } from '../../support/participants';
import type { Market } from '../../support/server';
import { BIDS, noticesOf, UNPAID } from './helpers';

export function exclusionTests(market: Market) {
  const database = () => market.server.context.databases.general;
  const MISCONDUCT = { cause: 'misconduct', reason: 'Gaming' };

  test("misconduct needs the second TSO's letter, and default does not", async () => {
    const [first, second] = [await newcomer(market, 'AT-SI'), await newcomer(market, 'AT-SI')];
    const refusal = await market.operator.refused('excludeParticipant', { ...first.path, body: MISCONDUCT });
    expect(refusal.errors?.[0]?.field).toBe('writtenApproval');
    await market.operator.call('excludeParticipant', {
      ...first.path,
      body: { ...MISCONDUCT, writtenApproval: 'Letter 12' },
    });
    await market.operator.call('excludeParticipant', { ...second.path, body: UNPAID });
    expect(await first.admission()).toMatchObject({ status: 'excluded', ...MISCONDUCT });
    const [notice] = await noticesOf(market, second.id, 'participant-excluded');
    expect(notice?.text).toMatch(/due by Mon 18 Jan 2027.*Invoice 7 is unpaid/);
  });

  test('a second TSO on this server approves by itself, and the participant learns nothing before', async ({
    onTestFinished,
  }) => {
    const { operator, otherOperator } = market;
    const setPartner = async (partnerId: string | null) => {
      await database().border.update({ where: { id: 'AT-SI' }, data: { partnerId } });
    };
    await setPartner(market.companies.OTHER.id);
    onTestFinished(() => setPartner(null));
    const company = await newcomer(market, 'AT-SI');
    const trader = await company.signIn();
    const propose = () =>
      operator.call('excludeParticipant', {
        ...company.path,
        body: { ...MISCONDUCT, writtenApproval: 'Mine' },
      });

    await propose();
    expect(await company.admission()).toMatchObject({
      status: 'admitted',
      proposedExclusion: { isOwn: true },
    });
    expect(JSON.stringify(await trader.call('getParticipant', company.path))).not.toContain('Gaming');
    expect(await noticesOf(market, company.id, 'exclusion-proposed')).toEqual([]);
    expect(await noticesOf(market, market.companies.OTHER.id, 'exclusion-proposed')).toHaveLength(1);
    await otherOperator.call('dropExclusion', company.path);
    expect((await otherOperator.refused('approveExclusion', company.path)).code).toBe('wrong-status');
    await propose();
    await otherOperator.call('approveExclusion', company.path);
    expect(await company.admission()).toMatchObject({
      status: 'excluded',
      proposedExclusion: null,
      ...MISCONDUCT,
    });
  });

  test('sealed bids do not stop a deregistration and are left out at the gate; won capacity does stop it', async () => {
    const { operator } = market;
    const [leaver, winner] = [await newcomer(market, 'HU-SK'), await newcomer(market, 'HU-SK')];
    const auctionId = await market.publish({ direction: 'SK-HU', delivery: '2027-02' });
    for (const company of [leaver, winner]) await (await company.signIn()).submit(auctionId, BIDS);
    await operator.call('deregisterParticipant', leaver.path);
    await market.passGate();
    expect((await database().closing.findUniqueOrThrow({ where: { auctionId } })).barred).toEqual({
      [leaver.id]: 'The company is deregistered from HU-SK',
    });
    expect((await operator.refused('deregisterParticipant', winner.path)).detail).toContain(
      'capacity from SK → HU monthly base, Feb 2027',
    );

    market.clock.time = Date.parse('2027-03-01T00:00+01:00');
    await operator.call('deregisterParticipant', winner.path);
    const again = await operator.call('registerParticipant', {
      body: { ...newRegistration('HU-SK'), eic: winner.eic },
    });
    expect(again).toMatchObject({ id: winner.id, admissions: [{ status: 'registered' }] });
  });
}
