import { beforeAll, describe, expect, test } from 'vitest';
import { settle } from '../../server/payments/settle';
import type { NewMovement } from '../../shared/api/cover';
import { money } from '../../shared/units/money';
import { inBooks, issue, lineOf } from '../support/invoices';
import { pay } from '../support/payments';
import { readAuction } from '../../server/auctions/auction';
import { relatedGroups } from '../../server/companies/companies';
import { barredFrom } from '../../server/participants/standing';
import type { NewAuction } from '../../shared/api/auctions';
import { applicant, newcomer, newRegistration } from '../support/participants';
import { GATE, iso, OTHER_BORDER, START, useMarket } from '../support/server';
import { versioned } from '../support/server-client';

// The clock starts on Monday 11 January 2027, at 11:00 CET, an hour before the gates.
const market = useMarket();
const DAY = 86_400_000;
const BIDS = [{ mw: 10, price: '5.00' }];
const UNPAID = { cause: 'default', reason: 'Invoice 7 is unpaid' };
const database = () => market.server.context.databases.general;

// Some tests move the clock past the end of a session.
beforeAll(async () => {
  await database().session.updateMany({ data: { expiresAt: new Date('2030-01-01') } });
});

async function noticesOf(companyId: string, kind: string) {
  return database().notice.findMany({ where: { companyId, kind } });
}

describe('admission', () => {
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
    expect(await noticesOf(company.id, 'participant-admitted')).toHaveLength(1);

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
    expect(await trader.call('getStanding', { auctionId })).toEqual({ barred: null, cover: null });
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
});

describe('exclusion and deregistration', () => {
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
    const [notice] = await noticesOf(second.id, 'participant-excluded');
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
    expect(await noticesOf(company.id, 'exclusion-proposed')).toEqual([]);
    expect(await noticesOf(market.companies.OTHER.id, 'exclusion-proposed')).toHaveLength(1);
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
});

describe('months', () => {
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
});

test("CEPS's daily auction takes only those who can use the capacity, and a first balance group counts within the month", async () => {
  market.clock.time = START;
  const [company, partner] = [await newcomer(market, 'AT-CZ'), await newcomer(market, 'AT-CZ')];
  const trader = await company.signIn();
  const auctionId = await market.publish({ direction: 'CZ-AT', horizon: 'daily', delivery: '2027-01-12' });
  const bids = [{ hour: 1, mw: 1, price: '1.00' }];
  expect((await trader.submitRefused(auctionId, bids)).detail).toMatch(/agreement with CEPS.*balance group/);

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

describe('cover', () => {
  const daily = (changes: Partial<NewAuction> = {}) =>
    market.publish({ direction: 'SI-AT', horizon: 'daily', ...changes });
  /** With VAT, each MW uses 12.00. */
  const ladder = (...mws: number[]) => mws.map((mw, index) => ({ hour: index + 1, mw, price: '10.00' }));

  /** A company that paid 1,200.00 in yesterday. */
  const DEPOSIT = { kind: 'deposit-paid-in', amount: '1200.00', reference: 'First' } as const;

  async function depositor(cover: NewMovement = DEPOSIT) {
    market.clock.time = START - DAY;
    const company = await newcomer(market, 'AT-SI');
    await company.book(cover);
    market.clock.time = START;
    const trader = await company.signIn();
    return {
      ...company,
      trader,
      free: async () => (await trader.call('getCover', company.cover)).bidding?.free,
    };
  }

  test('ladders share the cover as of 06:00, and a replaced one frees its own', async () => {
    const { trader, book } = await depositor();
    const [first, second] = [await daily(), await daily()];
    await book({ kind: 'deposit-paid-in', amount: '5000.00', reference: 'After 06:00' });
    await trader.submit(first, ladder(60));
    expect((await trader.submitRefused(second, ladder(30, 11, 10))).faults).toMatchObject([
      {
        index: 1,
        code: 'beyond-cover',
        message: expect.stringMatching(/^12.00 EUR of cover is missing/) as string,
      },
    ]);
    await trader.submit(first, ladder(100), 1);
    expect((await trader.call('getStanding', { auctionId: second })).cover).toMatchObject({
      asOf: '2027-01-11T05:00:00.000Z',
      limit: '1200.00',
      uses: [{ auctionId: first, amount: '1200.00' }],
    });
    await trader.withdraw(first, 2);
    await trader.submit(second, ladder(100));
    await trader.submit(await daily({ closesAt: iso(GATE + DAY) }), ladder(100, 100));
    await database().auction.updateMany({ where: { direction: 'SI-AT' }, data: { state: 'cancelled' } });
  });

  test('of eight ladders that reach two servers at once, only as many are taken as are covered', async () => {
    const { trader, free } = await depositor();
    const clients = [trader, trader.on((await market.addServer()).url)];
    const auctionIds = await Promise.all(Array.from({ length: 8 }, () => daily()));
    for (let round = 0; round < 2; round++) {
      const versions = await Promise.all(
        auctionIds.map(async (auctionId) => (await trader.call('getLadder', { auctionId })).version),
      );
      const replies = await Promise.all(
        auctionIds.map((auctionId, index) =>
          clients[index % 2]!.send('submitLadder', {
            auctionId,
            body: { bids: ladder(30) },
            headers: versioned(versions[index]!),
          }),
        ),
      );
      expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 200, 422, 422, 422, 422, 422]);
      expect(await free()).toBe('120.00');
      for (const [index, { ok }] of replies.entries())
        if (ok) await trader.withdraw(auctionIds[index]!, versions[index]! + 1);
    }
  });

  test('held bids use cover and cancelled ones none; a win stays used, as a debt, until it is settled', async () => {
    // It bids on a guarantee, since a deposit would settle the win at once.
    const bank = { bank: 'Example Bank', rating: 'A', reference: 'G-1', expiresOn: '2099-12-31' } as const;
    const company = await depositor({ kind: 'guarantee-lodged', amount: '50000.00', ...bank });
    const { trader, free, book, refusedBooking, path } = company;
    const [won, held] = [await daily({ offeredMw: [50] }), await daily({ offeredMw: undefined })];
    await trader.submit(won, ladder(40));
    await market.rival.submit(won, [{ hour: 1, mw: 40, price: '2.50' }]);
    await trader.submit(held, ladder(10));
    await market.passGate();
    const [guarantee] = (await trader.call('getCover', company.cover)).guarantees;
    await book(DEPOSIT);
    await book({ kind: 'release-requested', guaranteeId: guarantee!.id });
    // 40 MW at 2.50 and VAT is 120.00, as is the held ladder.
    expect(await free()).toBe('960.00');
    await database().auction.update({ where: { id: held }, data: { state: 'cancelled' } });
    market.clock.time = GATE + 1;
    const details = {
      name: company.name,
      address: 'Here',
      vatNumber: null,
      vatPercent: '0',
      isInsolvent: false,
    };
    await market.operator.call('updateParticipant', { ...path, body: details });
    expect(await free()).toBe('1080.00');

    await market.operator.call('excludeParticipant', { ...path, body: UNPAID });
    expect((await market.operator.refused('readmitParticipant', path)).detail).toContain('120.00 EUR');
    await book({ kind: 'repayment-requested', amount: '1200.00' });
    expect(
      (await refusedBooking({ kind: 'deposit-repaid', amount: '1080.01', reference: '1' })).detail,
    ).toContain('not settled');
    await book({ kind: 'repayment-withdrawn' });
    const { id: rightId, holderId: companyId } = await database().right.findFirstOrThrow({
      where: { auctionId: won, holderId: company.cover.participantId },
    });
    const invoice = await issue(market, {
      companyId,
      purpose: 'daily',
      direction: 'SI-AT',
      lines: [lineOf({ auctionId: won, rightId, quantity: 40, price: '2.50' })],
      items: [{ key: rightId, rightId }],
    });
    // The invoice takes the place of the win.
    expect(await free()).toBe('1080.00');
    const lines = [
      { account: 'deposits', amount: money('20'), companyId },
      { account: 'participants', amount: money('-20'), companyId, invoiceId: invoice.id },
    ] as const;
    await inBooks(market, (books) => settle(books, [{ kind: 'deposit', text: 'From the deposit', lines }]));
    const mistake = await pay(market, '100.00', [invoice], { companyId });
    await market.officeFinance.call('reversePayment', {
      paymentId: mistake.id,
      body: { reason: 'Returned' },
    });
    expect((await trader.call('getCover', company.cover)).unsettled).toBe('100.00');
    await pay(market, '150.00', [invoice], { companyId });
    const deposits = await database().journalLine.aggregate({
      where: { companyId, account: 'deposits' },
      _sum: { amount: true },
    });
    expect(deposits._sum.amount?.toFixed(2)).toBe('-1180.00');
    expect(await trader.call('getCover', company.cover)).toMatchObject({
      deposit: '1180.00',
      unsettled: '0.00',
      bidding: { free: '1180.00' },
    });
    await market.operator.call('readmitParticipant', path);
  });

  test('the office sees the same of a company that has bid and of one that has not, repayment included', async () => {
    const [bidder, idle] = [await depositor(), await depositor()];
    const auctionId = await daily();
    await bidder.trader.submit(auctionId, ladder(100));
    const seen = [];
    for (const company of [bidder, idle]) {
      const finance = await company.signIn('finance');
      const request = { ...company.cover, body: { kind: 'repayment-requested', amount: '1200.00' } };
      expect((await company.trader.refused('bookCoverMovement', request)).code).toBe('forbidden');
      await finance.call('bookCoverMovement', request);
      seen.push({
        refusal: await company.refusedBooking({
          kind: 'deposit-repaid',
          amount: '1200.00',
          reference: 'Back',
        }),
        cover: await market.operator.call('getCover', company.cover),
        movements: await market.operator.call('listCoverMovements', company.cover),
        admission: await company.admission(),
      });
    }
    expect(seen[0]).toEqual(seen[1]);
    expect(seen[0]).toMatchObject({
      refusal: { code: 'condition-not-met' },
      cover: { bidding: null, repayment: { dueOn: '2027-01-18' } },
    });
    expect((await idle.trader.submitRefused(auctionId, ladder(1))).faults?.[0]?.code).toBe('beyond-cover');

    await market.passGate();
    await bidder.book({ kind: 'deposit-repaid', amount: '1200.00', reference: 'Back' });
    expect(await market.operator.call('getCover', bidder.cover)).toMatchObject({
      deposit: '0.00',
      repayment: null,
    });
    await expect(market.sql('DELETE FROM "CoverMovement"')).rejects.toThrow('append-only');
  });

  test('a guarantee that is asked back before the gate voids bids, and after the gate it does not', async () => {
    const auctionId = await market.publish({ direction: 'AT-CH', offeredMw: undefined });
    const ids = [];
    for (const requestedAt of [GATE - 1, GATE + 1]) {
      const { id, cover, book, signIn } = await newcomer(market, 'AT-CH');
      await book({
        kind: 'guarantee-lodged',
        bank: 'Bank',
        reference: '1',
        amount: '50000.00',
        rating: 'A',
        expiresOn: '2027-12-31',
      });
      await (await signIn()).submit(auctionId, BIDS);
      const guaranteeId = (await market.operator.call('getCover', cover)).guarantees[0]!.id;
      market.clock.time = requestedAt;
      await book({ kind: 'release-requested', guaranteeId });
      market.clock.time = START;
      ids.push(id);
    }
    const auction = readAuction(await database().auction.findUniqueOrThrow({ where: { id: auctionId } }));
    expect([...(await barredFrom(database(), auction, ids, GATE)).keys()]).toEqual([ids[0]]);
  });

  test('a guarantee gets one notice for each expiry, only grows, and is released on request', async () => {
    const { id, cover, book, refusedBooking } = await newcomer(market, 'AT-CH');
    const terms = { amount: '60000.00', rating: 'A', expiresOn: '2027-02-11' } as const;
    await book({ kind: 'guarantee-lodged', bank: 'Bank', reference: '1', ...terms });
    const guaranteeId = (await market.operator.call('getCover', cover)).guarantees[0]!.id;
    async function noticesAt(time: string) {
      market.clock.time = Date.parse(time);
      await market.server.sweeper.sweep();
      market.clock.time = START;
      return (await noticesOf(id, 'guarantee-expiring')).length;
    }
    expect(await noticesAt('2027-01-11T23:59:59+01:00')).toBe(0);
    expect(await noticesAt('2027-01-12T00:00:00+01:00')).toBe(1);
    await book({ kind: 'guarantee-amended', guaranteeId, ...terms, amount: '70000.00' });
    expect(await noticesAt('2027-01-12T00:00:00+01:00')).toBe(1);
    expect(
      (await refusedBooking({ kind: 'guarantee-amended', guaranteeId, ...terms })).errors?.[0]?.field,
    ).toBe('amount');
    await book({
      kind: 'guarantee-amended',
      guaranteeId,
      ...terms,
      amount: '70000.00',
      expiresOn: '2027-02-12',
    });
    expect(await noticesAt('2027-01-13T00:00:00+01:00')).toBe(2);

    expect((await refusedBooking({ kind: 'guarantee-released', guaranteeId })).code).toBe('wrong-status');
    await book({ kind: 'release-requested', guaranteeId });
    await book({ kind: 'guarantee-released', guaranteeId });
    expect((await market.operator.call('getCover', cover)).guarantees).toEqual([]);
  });
});
