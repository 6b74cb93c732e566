import { expect, test } from 'vitest';
import { relatedGroups } from '../../../server/companies/companies';
import { applicant, newRegistration } from '../../support/participants';
import { type Market, OTHER_BORDER } from '../../support/server';
import { BIDS, noticesOf } from './helpers';

export function admissionTests(market: Market) {
  const database = () => market.server.context.databases.general;

  test('a company bids once it has papers in time, admission and a guarantee, and not before', async () => {
    const { operator } = market;
    const company = await applicant(market, 'AT-SI');
    const trader = await company.signIn();
    const auctionId = await market.publish({ direction: 'AT-SI' });
    await market.publish({ direction: 'AT-SI', delivery: '2027-02', closesAt: '2027-01-20T11:00:00Z' });
    const refusal = async () => (await trader.submitRefused(auctionId, BIDS)).detail;
    const hand = (paperId: string, body: object) =>
      operator.call('recordPaper', { ...company.path, paperId, body });

    expect(await refusal()).toContain('registered, but not admitted to AT-SI');
    expect((await company.admission()).papers[0]).toMatchObject({
      countsFrom: '2027-01-16',
      due: { on: '2027-01-13', auction: 'AT → SI monthly base, Feb 2027' },
    });
    await hand('registration-apg', { receivedOn: '2026-12-01' });
    expect(await operator.refused('admitParticipant', company.path)).toMatchObject({
      code: 'condition-not-met',
      detail: expect.stringContaining('Statement of acceptance') as string,
    });
    await hand('acceptance', { receivedOn: '2027-01-04' });
    await operator.call('admitParticipant', company.path);
    expect(await noticesOf(market, company.id, 'participant-admitted')).toHaveLength(1);

    // 1 and 6 January are holidays.
    expect(await refusal()).toContain('due by Thu 31 Dec 2026');
    await hand('acceptance', { receivedOn: '2027-01-04', isDeadlineWaived: true });
    expect(await refusal()).toMatch(/^This auction needs a bank guarantee of at least 50,000.00 EUR/);
    expect((await company.admission()).lacksGuarantee).toBe(true);
    await company.book({
      kind: 'guarantee-lodged',
      bank: 'Bank',
      reference: '1',
      amount: '50000.00',
      rating: 'BBB-',
      expiresOn: '2027-01-11',
    });
    expect((await company.admission()).lacksGuarantee).toBe(false);
    expect(await trader.call('getEligibility', { auctionId })).toEqual({ barred: null, cover: null });
    await trader.submit(auctionId, BIDS);
  });

  test('bad input names its field, and a malformed id is not found', async () => {
    const { operator, companies } = market;
    const fieldOf = async (changes: object) =>
      (await operator.refused('registerParticipant', { body: { ...newRegistration('AT-SI'), ...changes } }))
        .errors?.[0]?.field;
    expect(await fieldOf({ eic: '10XAT-AGP------Z' })).toBe('eic');
    expect(await fieldOf({ eic: companies.OTHER.eic })).toBe('eic');
    expect(await fieldOf({ vatPercent: '120' })).toBe('vatPercent');
    const path = { participantId: companies.A.id, borderId: 'AT-SI', paperId: 'acceptance' };
    for (const receivedOn of ['2027-01-12', '2027-02-30', '0001-01-01']) {
      expect(
        (await operator.refused('recordPaper', { ...path, body: { receivedOn } })).errors?.[0]?.field,
      ).toBe('receivedOn');
    }
    for (const odd of [{ participantId: 'x' }, { borderId: 'x' }, { paperId: '__proto__' }]) {
      expect((await operator.refused('removePaper', { ...path, ...odd })).code).toBe('not-found');
    }
  });

  test('a second office finds a company by its code, and each sees only its own side', async () => {
    const { operator, otherOperator } = market;
    const company = await applicant(market, 'AT-CH');
    expect((await otherOperator.refused('getParticipant', company.path)).code).toBe('not-found');
    const body = { ...newRegistration(OTHER_BORDER), eic: company.eic.toLowerCase(), vatPercent: '0' };
    const found = await otherOperator.call('registerParticipant', { body });
    expect(found).toMatchObject({
      id: company.id,
      name: company.name,
      admissions: [{ borderId: OTHER_BORDER }],
      accounts: [{ office: 'Company OTHER', vatPercent: '0' }],
    });
    expect(await operator.call('getParticipant', company.path)).toMatchObject({
      admissions: [{ borderId: 'AT-CH' }],
      accounts: [{ vatPercent: '20' }],
    });
    expect((await otherOperator.refused('registerParticipant', { body })).code).toBe('already-exists');

    const first = await otherOperator.call('listParticipants', { query: { limit: 3 } });
    const second = await otherOperator.call('listParticipants', { query: { cursor: first.nextCursor! } });
    expect([...first.participants, ...second.participants].map(({ name }) => name)).toEqual([
      company.name,
      ...['A', 'B', 'C', 'D'].map((code) => `Company ${code}`),
    ]);
  });

  test('insolvency bars admission and readmission until it is struck off', async () => {
    const { operator } = market;
    const { path, name } = await applicant(market, 'CH-DE');
    const setInsolvent = (isInsolvent: boolean) =>
      operator.call('updateParticipant', {
        ...path,
        body: { name, address: 'Here', vatNumber: null, vatPercent: '20', isInsolvent },
      });
    await setInsolvent(true);
    expect((await operator.refused('admitParticipant', path)).detail).toContain('insolvent');
    await setInsolvent(false);
    await operator.call('admitParticipant', path);
    await operator.call('excludeParticipant', {
      ...path,
      body: { cause: 'insolvency', reason: 'Petition filed' },
    });
    expect((await operator.refused('readmitParticipant', path)).detail).toContain('insolvent');
    await setInsolvent(false);
    await operator.call('readmitParticipant', path);
    expect((await operator.refused('readmitParticipant', path)).code).toBe('wrong-status');
  });

  test('an office that registers a known company does not get to invite its administrator', async () => {
    const registration = newRegistration('AT-CH');
    const { id: companyId } = await market.operator.call('registerParticipant', { body: registration });
    await market.otherOperator.call('registerParticipant', { body: { ...registration, borderId: 'HU-RS' } });
    const invitation = { companyId, body: { name: 'Administrator', email: 'first@test.example' } };
    expect((await market.otherOperator.refused('inviteFirstAdministrator', invitation)).status).toBe(404);
    await market.operator.call('inviteFirstAdministrator', invitation);
  });

  test('relating two companies joins their groups, and one that leaves does not come back by its name', async () => {
    const ids: string[] = [];
    while (ids.length < 4) ids.push((await applicant(market, 'AT-CH')).id);
    const relate = (one: number, other: number) =>
      market.operator.call('relateParticipant', { participantId: ids[one], body: { relatedId: ids[other] } });
    const leave = (one: number) => market.operator.call('unrelateParticipant', { participantId: ids[one] });
    async function pattern() {
      const groups = await relatedGroups(database(), market.companies.OFFICE.id);
      return ids
        .map((id) => (groups.has(id) ? ids.findIndex((other) => groups.get(other) === groups.get(id)) : '-'))
        .join('');
    }
    await relate(1, 0);
    await relate(2, 3);
    expect(await pattern()).toBe('0022');
    await relate(3, 1);
    expect(await pattern()).toBe('0000');
    await leave(0);
    await leave(1);
    await relate(1, 0);
    expect(await pattern()).toBe('0022');
    await leave(2);
    expect(await pattern()).toBe('00--');
  });
}
