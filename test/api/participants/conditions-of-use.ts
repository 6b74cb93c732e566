import { expect, test } from 'vitest';
import { newcomer } from '../../support/participants';
import type { Market } from '../../support/server';

export function conditionOfUseTests(market: Market) {
  const months = (firstMonth: string, lastMonth: string) => ({ firstMonth, lastMonth });

  test('a 1:1 partnership needs both sides and notice, and is exclusive', async () => {
    const { operator, trader, rival, sister } = market;
    const { A, B, C } = market.companies;
    const of = ({ id }: { id: string }) => ({ participantId: id, borderId: 'AT-SI' });
    const listed = async (company: { id: string }) =>
      (await operator.call('getParticipant', of(company))).admissions.find((it) => it.borderId === 'AT-SI')!
        .partnerships;

    const late = await trader.refused('notifyPartnership', {
      ...of(A),
      body: { eic: B.eic, ...months('2027-01', '2027-03') },
    });
    expect(late.code).toBe('deadline-passed');
    expect(late.detail).toContain('The first month still open is Feb 2027');
    const backdated = { eic: B.eic, ...months('2027-01', '2027-01'), receivedAt: '2026-12-01T00:00:00Z' };
    expect(
      (await trader.refused('notifyPartnership', { ...of(A), body: backdated })).errors?.[0]?.field,
    ).toBe('receivedAt');

    await trader.call('notifyPartnership', {
      ...of(A),
      body: { eic: B.eic, ...months('2027-02', '2027-06') },
    });
    await sister.call('notifyPartnership', {
      ...of(C),
      body: { eic: B.eic, ...months('2027-06', '2027-07') },
    });
    const [withA, withC] = (await listed(B)).map(({ id }) => ({ ...of(B), partnershipId: id }));
    expect((await trader.refused('confirmPartnership', { ...withA, ...of(A) })).code).toBe('forbidden');
    await rival.call('confirmPartnership', withA);
    expect((await rival.refused('confirmPartnership', withC)).detail).toContain('exclusive');

    await trader.call('endPartnership', { ...withA, ...of(A), body: { fromMonth: '2027-06' } });
    await rival.call('confirmPartnership', withC);
    await operator.call('notifyPartnership', { ...of(A), body: backdated });
    expect(await listed(B)).toMatchObject([
      { counterpart: { id: A.id }, ...months('2027-01', '2027-01'), awaits: null },
      { counterpart: { id: A.id }, ...months('2027-02', '2027-05'), awaits: null },
      { counterpart: { id: C.id }, ...months('2027-06', '2027-07'), awaits: null },
    ]);
    const elsewhere = { ...of(A), borderId: 'AT-CH', body: { eic: B.eic, ...months('2027-03', '2027-03') } };
    expect((await trader.refused('notifyPartnership', elsewhere)).detail).toContain('no 1:1 counterpart');
  });

  test("a company that is deregistered frees its counterpart; a balance group's notice ends at noon", async () => {
    const [company, other] = [await newcomer(market, 'AT-CZ'), await newcomer(market, 'AT-CZ')];
    const group = { name: 'Group', eic: other.eic, firstMonth: '2027-01' };
    const first = { ...group, name: 'First', receivedAt: '2026-12-01T10:00:00Z' };
    await market.operator.call('recordBalanceGroup', { ...company.path, body: first });
    const at = (receivedAt: string) => ({ ...company.path, body: { ...group, receivedAt } });
    // 25 December is a holiday.
    expect((await market.operator.refused('recordBalanceGroup', at('2026-12-24T12:00:00+01:00'))).code).toBe(
      'deadline-passed',
    );
    await market.operator.call('recordBalanceGroup', at('2026-12-24T11:59:59+01:00'));
    expect((await company.admission()).balanceGroups).toEqual([group]);

    await market.operator.call('notifyPartnership', {
      ...company.path,
      body: { eic: other.eic, ...months('2027-02', '2027-12') },
    });
    await market.operator.call('deregisterParticipant', company.path);
    expect((await other.admission()).partnerships).toEqual([]);
  });

  test("CEPS's daily auction takes only those who can use the capacity, and a first balance group counts within the month", async () => {
    const [company, partner] = [await newcomer(market, 'AT-CZ'), await newcomer(market, 'AT-CZ')];
    const trader = await company.signIn();
    const auctionId = await market.publish({ direction: 'CZ-AT', horizon: 'daily', delivery: '2027-01-12' });
    const bids = [{ hour: 1, mw: 1, price: '1.00' }];
    expect((await trader.submitRefused(auctionId, bids)).detail).toMatch(
      /agreement with CEPS.*balance group/,
    );

    const group = (receivedAt: string) => ({
      ...company.path,
      body: { name: 'Own', eic: company.eic, firstMonth: '2027-01', receivedAt },
    });
    // Five working days before Tuesday the 12th is Monday the 4th, as the 6th is a holiday.
    const late = await market.operator.refused('recordBalanceGroup', group('2027-01-04T12:00:00+01:00'));
    expect(late.detail).toContain('holds from Wed 13 Jan 2027');
    await market.operator.call('recordBalanceGroup', group('2027-01-04T11:59:00+01:00'));
    const body = { receivedOn: '2026-12-01' };
    await market.operator.call('recordPaper', { ...partner.path, paperId: 'ceps-agreement', body });
    expect((await trader.submitRefused(auctionId, bids)).detail).toMatch(/agreement with CEPS\. You have no/);
    await market.operator.call('notifyPartnership', {
      ...company.path,
      body: {
        eic: partner.eic,
        firstMonth: '2027-01',
        lastMonth: '2027-01',
        receivedAt: '2026-12-01T10:00:00Z',
      },
    });
    await trader.submit(auctionId, bids);
  });
}
