import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { lockGate } from '../../server/auctions/gate';
import { type CalendarEntry, calendarEntrySchema } from '../../shared/api/calendar';
import { iso, OTHER_BORDER, START, useMarket } from '../support/server';
import { type Client, eventually } from '../support/server-client';

const market = useMarket();
const database = () => market.server.context.databases.general;
// These tests move the clock on by years.
beforeAll(() => database().session.updateMany({ data: { expiresAt: '2200-01-01T00:00:00Z' } }));

const auctionOf = (auctionId: string) => market.anyone.call('getAuction', { auctionId });
const auditCount = () => database().auditEntry.count({ where: { userId: { not: null } } });
const change = (who: Client, borderId: string, body: object) => who.call('changeBorder', { borderId, body });
const noticesOf = async (companyId: string, kind: string) =>
  (await database().notice.findMany({ where: { companyId, kind } })).map(({ text }) => text);

async function moveTo(time: string) {
  market.clock.time = Date.parse(time);
  await market.server.sweeper.sweep();
}

const rowsOf = async (borderId: string, year: number, who = market.operator) =>
  (await who.call('getCalendar', { borderId, query: { year } })).rows;
const entriesOf = async (borderId: string, year: number, who = market.operator) =>
  (await rowsOf(borderId, year, who)).map((row) => calendarEntrySchema.strip().parse(row));
const sending = (borderId: string, year: number, rows: CalendarEntry[]) => ({
  borderId,
  body: { year, rows },
});

describe('borders', () => {
  test('one is set up once, by either order of its areas, and all can list it', async () => {
    const body = { rulebook: 'eu-har', area: 'fr', otherArea: 'de_lu', createsDailyAuctions: false };
    const border = await market.operator.call('createBorder', { body });
    expect(border).toEqual({
      id: 'DE_LU-FR',
      rulebook: 'eu-har',
      office: { id: market.companies.OFFICE.id, name: 'Company OFFICE', area: 'FR' },
      partner: null,
      areaEics: { DE_LU: '10Y1001A1001A82H', FR: '10YFR-RTE------C' },
      createsDailyAuctions: false,
      isOwn: true,
    });
    const again = { body: { ...body, area: 'DE_LU', otherArea: 'FR' } };
    expect(await market.otherOperator.refused('createBorder', again)).toMatchObject({
      code: 'already-exists',
      detail: 'Company OFFICE has already set DE_LU-FR up. Ask that office to name yours as its partner.',
    });
    const first = await market.anyone.call('listBorders', { query: { limit: 4 } });
    const rest = await market.anyone.call('listBorders', { query: { cursor: first.nextCursor! } });
    expect(first.borders.map(({ id }) => id)).toEqual(['AT-CH', 'AT-CZ', 'AT-SI', 'CH-DE']);
    expect(rest).toMatchObject({ borders: [{ ...border, isOwn: false }, {}, {}], nextCursor: null });
    const { offices } = await market.anyone.call('listOffices');
    expect(offices.map(({ name }) => name).sort()).toEqual(['Company OFFICE', 'Company OTHER']);
    await market.operator.call('removeBorder', { borderId: border.id });
    await market.otherOperator.call('createBorder', again);
  });

  test('bad input names its field, and sets nothing up', async () => {
    const har = { rulebook: 'eu-har', area: 'BE', otherArea: 'NL' };
    for (const [body, field] of [
      [{ ...har, rulebook: 'har' }, 'rulebook'],
      [{ rulebook: 'at-ch-2010', area: 'SI' }, 'area'],
      [{ rulebook: 'at-ch-2010', area: 'AT', createsDailyAuctions: true }, 'createsDailyAuctions'],
      [{ ...har, otherArea: undefined }, 'otherArea'],
      [{ ...har, otherArea: 'be' }, 'otherArea'],
      [{ ...har, area: 'B-E' }, 'area'],
      [{ ...har, partnerId: market.companies.A.id }, 'partnerId'],
      [{ ...har, partnerId: market.companies.OFFICE.id }, 'partnerId'],
    ] as const) {
      expect((await market.operator.refused('createBorder', { body })).errors).toMatchObject([{ field }]);
    }
    for (const borderId of ['BE-NL', 'AT%20SI']) {
      expect((await market.anyone.refused('getCalendar', { borderId, query: { year: 2027 } })).status).toBe(
        404,
      );
    }
  });

  test('a partner gets the new auctions that the rules give it, and only it can end that', async () => {
    const { operator, otherOperator, companies } = market;
    const borderId = 'AT-SI';
    const refusal = async (who: Client, body: object) =>
      (await who.refused('changeBorder', { borderId, body })).code;
    const [first, second] = (await entriesOf(borderId, 2100)).filter(
      ({ direction }) => direction === 'SI-AT',
    );
    await operator.call('saveCalendar', sending(borderId, 2100, [first!]));
    expect(await refusal(otherOperator, { partnerId: companies.OTHER.id })).toBe('forbidden');
    const { partner } = await change(operator, borderId, { partnerId: companies.OTHER.id });
    expect(partner).toEqual({ id: companies.OTHER.id, name: 'Company OTHER', area: 'SI' });
    expect(await noticesOf(companies.OTHER.id, 'border-changed')).toEqual([
      expect.stringContaining('TSO of SI'),
    ]);

    const theirs = (await rowsOf(borderId, 2100, otherOperator)).filter(({ isOwn }) => isOwn);
    expect(theirs.map(({ direction, horizon }) => `${direction} ${horizon}`)).toEqual(
      Array(12).fill('SI-AT monthly'),
    );
    expect((await otherOperator.refused('saveCalendar', sending(borderId, 2100, [first!]))).code).toBe(
      'forbidden',
    );
    expect((await operator.refused('saveCalendar', sending(borderId, 2100, [second!]))).code).toBe(
      'forbidden',
    );
    await otherOperator.call('saveCalendar', sending(borderId, 2100, [second!]));

    expect(await refusal(operator, { partnerId: null })).toBe('forbidden');
    expect(await refusal(otherOperator, { partnerId: companies.OFFICE.id })).toBe('forbidden');
    expect((await otherOperator.refused('removeBorder', { borderId })).code).toBe('forbidden');
    expect((await operator.refused('removeBorder', { borderId })).code).toBe('wrong-status');
    expect(await change(otherOperator, borderId, { partnerId: null })).toMatchObject({
      partner: null,
      isOwn: false,
    });
    expect((await auctionOf('SI-AT-2100')).office).toBe('Company OFFICE');
    expect((await auctionOf('SI-AT-2100-01')).office).toBe('Company OTHER');
  });
});

describe('daily auctions', () => {
  afterEach(() => database().border.updateMany({ data: { createsDailyAuctions: false, partnerId: null } }));
  const daysOf = async (direction: string, month: string) =>
    (
      await database().auction.findMany({
        where: { direction, horizon: 'daily', delivery: { startsWith: month } },
        orderBy: { delivery: 'asc' },
      })
    ).map(({ delivery }) => Number(delivery.slice(8)));

  test('are announced before their gates, once only, and never for a gate that has passed', async () => {
    const other = await market.addServer();
    const stream = await market.trader.listen();
    await change(market.operator, 'AT-SI', { createsDailyAuctions: true });
    await Promise.all([market.server.sweeper.sweep(), other.sweeper.sweep()]);
    // It is 11:00 on the 11th, so the gates for the 12th have passed.
    expect(await daysOf('AT-SI', '2027')).toEqual([13, 14, 15]);
    expect(await auctionOf('SI-AT-2027-01-14')).toMatchObject({
      status: 'announced',
      offerStatus: 'none',
      opensAt: '2027-01-12T17:00:00.000Z',
      offerDueAt: '2027-01-13T07:45:00.000Z',
      closesAt: '2027-01-13T08:15:00.000Z',
      resultsDueAt: '2027-01-13T08:45:00.000Z',
    });
    const entries = await database().auditEntry.findMany({ where: { subject: { contains: '-2027-01-' } } });
    expect(entries).toMatchObject(
      Array(6).fill({ action: 'auction.announced', userId: null, borderId: 'AT-SI' }),
    );
    await eventually(() =>
      expect(stream.changes()).toContainEqual({ type: 'auction.published', auctionId: 'SI-AT-2027-01-14' }),
    );
    stream.close();

    // Months later, at the very instant of SI-AT's gate and five minutes before that of AT-SI.
    await moveTo('2027-06-10T07:15:00Z');
    expect(await daysOf('AT-SI', '2027')).toEqual([13, 14, 15, 11, 12, 13, 14]);
    expect(await daysOf('SI-AT', '2027-06')).toEqual([12, 13, 14]);
    await change(market.operator, 'AT-SI', { createsDailyAuctions: false });
    await moveTo('2027-07-10T07:15:00Z');
    expect(await daysOf('AT-SI', '2027-07')).toEqual([]);
  });

  test('are bundled over Easter for CEPS, and leave a draft and a cancelled one alone', async () => {
    await moveTo('2027-03-24T12:00:00Z');
    const byHand = { horizon: 'daily', delivery: '2027-03-27', closesAt: '2027-03-26T11:00:00Z' } as const;
    const draft = await market.operator.call('createAuction', { body: market.newAuction(byHand) });
    await change(market.operator, 'AT-CZ', { partnerId: market.companies.OTHER.id });
    const on = { createsDailyAuctions: true };
    expect((await market.operator.refused('changeBorder', { borderId: 'AT-CZ', body: on })).code).toBe(
      'forbidden',
    );
    await change(market.otherOperator, 'AT-CZ', on);
    await market.server.sweeper.sweep();
    expect(await daysOf('AT-CZ', '2027-03')).toEqual([26, 27, 28, 29, 30]);
    expect(await auctionOf('CZ-AT-2027-03-30')).toMatchObject({
      office: 'Company OTHER',
      closesAt: '2027-03-26T08:45:00.000Z',
    });
    expect((await auctionOf('CZ-AT-2027-03-28')).offeredMw).toEqual(Array(23).fill(0));

    await database().auction.update({
      where: { id: 'AT-CZ-2027-03-29' },
      data: { state: 'cancelled', reason: 'Storm' },
    });
    await moveTo('2027-03-24T14:00:00Z');
    expect((await auctionOf('AT-CZ-2027-03-29')).status).toBe('cancelled');
    expect(await market.operator.call('getAuction', { auctionId: draft.id })).toEqual(draft);
  });
});

describe('the calendar', () => {
  test('proposes a year to its operator alone, and knows the annexes', async () => {
    const rows = await rowsOf('AT-CH', 2010);
    expect(rows.map(({ source }) => source)).toEqual(Array(26).fill('annex'));
    expect(rows[0]).toMatchObject({
      direction: 'AT-CH',
      delivery: '2010',
      closesAt: '2009-11-25T11:00:00.000Z',
    });
    expect((await rowsOf('HU-SK', 2004)).map(({ source }) => source)).toEqual(Array(24).fill('proposed'));
    expect(await rowsOf('AT-CH', 2010, market.trader)).toEqual([]);
    expect(await rowsOf(OTHER_BORDER, 2028)).toEqual([]);
  });

  test('is announced by saving it, less the gates that have passed; saving it again changes nothing', async () => {
    const request = sending('AT-CH', 2027, await entriesOf('AT-CH', 2027));
    const before = await auditCount();
    const checked = await market.operator.call('checkCalendar', request);
    expect(await auditCount()).toBe(before);
    const both = await Promise.all([1, 2].map(() => market.operator.call('saveCalendar', request)));
    expect(both).toContainEqual(checked);
    expect(checked.rows.map(({ outcome }) => outcome)).toEqual([
      ...Array<string>(4).fill('passed'),
      ...Array<string>(22).fill('announced'),
    ]);
    // February's bidding should have opened on 8 January.
    expect(await auctionOf('CH-AT-2027-02')).toMatchObject({
      status: 'open',
      opensAt: iso(START),
      offerStatus: 'none',
    });
    expect(await auctionOf('CH-AT-2027-03')).toMatchObject({
      status: 'announced',
      closesAt: '2027-02-15T11:00:00.000Z',
    });
    market.clock.time += 5000;
    const { rows } = await market.operator.call('saveCalendar', request);
    expect(new Set(rows.map(({ outcome }) => outcome))).toEqual(new Set(['passed', 'unchanged']));
    expect(await auditCount()).toBe(before + 22);
    expect(await rowsOf('AT-CH', 2027, market.anyone)).toMatchObject(
      Array(22).fill({ source: 'saved', isOwn: false }),
    );
  });

  test('is refused whole, with every fault at its field', async () => {
    const entries = await entriesOf('HU-SK', 2029);
    const row = (index: number, changes: object = {}) => ({ ...entries[index]!, ...changes });
    const [early, late] = ['2026-01-01T00:00:00Z', '2029-12-31T00:00:00Z'];
    const { code, errors } = await market.operator.refused(
      'saveCalendar',
      sending('HU-SK', 2029, [
        row(0),
        row(0),
        row(1, { opensAt: late, offerDueAt: late, resultsDueAt: early, contestUntil: early }),
        row(2, { closesAt: early }),
        row(3, { closesAt: late }),
        row(4, { direction: 'AT-SI' }),
        row(5, { delivery: '2029' }),
        row(6, { delivery: '2030-04' }),
      ]),
    );
    expect(code).toBe('invalid-request');
    expect(errors?.map(({ field }) => field).join(' ')).toBe(
      'rows[1].product rows[2].opensAt rows[2].offerDueAt rows[2].resultsDueAt rows[2].contestUntil ' +
        'rows[3].closesAt rows[4].closesAt rows[5].direction rows[6].delivery rows[7].delivery',
    );
    expect(await rowsOf('HU-SK', 2029, market.anyone)).toEqual([]);
  });

  test('takes the largest year in one request', async () => {
    const entries = await entriesOf('CH-DE', 2029);
    const all = entries.flatMap((row) =>
      (['base', 'peak', 'off-peak'] as const).map((product) => ({ ...row, product })),
    );
    expect((await market.operator.call('saveCalendar', sending('CH-DE', 2029, all))).rows).toHaveLength(102);
    expect((await auctionOf('DE-CH-2029-Q3-OFF-PEAK')).terms.publishesCurve).toBe(true);
    const { errors } = await market.operator.refused(
      'saveCalendar',
      sending('CH-DE', 2029, [...all, all[0]!]),
    );
    expect(errors).toMatchObject([{ field: 'rows' }]);
  });

  /** The yearly auction from Austria to Czechia, announced. */
  async function announced(year: number) {
    const entry = (await entriesOf('AT-CZ', year))[0]!;
    const request = (changes: Partial<CalendarEntry>) => sending('AT-CZ', year, [{ ...entry, ...changes }]);
    await market.operator.call('saveCalendar', request({}));
    return { id: `AT-CZ-${year}`, entry, request, later: iso(Date.parse(entry.closesAt) + 3_600_000) };
  }

  test('changes an auction until its bidding opens, and tells the participants', async () => {
    const { id, entry, request, later } = await announced(2101);
    const isAlerted = async () =>
      (await database().auction.findUniqueOrThrow({ where: { id } })).isOfferAlerted;
    await database().auction.update({ where: { id }, data: { isOfferAlerted: true } });
    const stream = await market.trader.listen();
    market.clock.time = Date.parse(entry.opensAt) - 1;
    const moved = { closesAt: later, needsApproval: true, publishesCurve: true };
    await market.operator.call('saveCalendar', request(moved));
    expect(await auctionOf(id)).toMatchObject({
      closesAt: later,
      needsApproval: true,
      terms: { publishesCurve: true },
    });
    expect(await noticesOf(market.companies.A.id, 'calendar-changed')).toEqual([
      expect.stringMatching(/^AT-CZ-2101. Gate: .*, 13:00 CET \(was .*, 12:00 CET\). Needs approval: yes/),
    ]);
    await eventually(() =>
      expect(stream.changes()).toContainEqual({ type: 'auction.changed', auctionId: id }),
    );
    stream.close();
    expect(await isAlerted()).toBe(true);
    await market.operator.call('saveCalendar', request({ ...moved, offerDueAt: later }));
    expect(await isAlerted()).toBe(false);

    market.clock.time += 1;
    const back = { ...moved, offerDueAt: later, closesAt: entry.closesAt };
    const problem = await market.operator.refused('saveCalendar', request(back));
    expect(problem).toMatchObject({ code: 'deadline-passed', errors: [{ field: 'rows[0].closesAt' }] });
    expect(problem.detail).toMatch(/opened on .* 2100, 12:00 CET.*postpone/);
    expect((await auctionOf(id)).closesAt).toBe(later);
  });

  test('does not change an auction that opens while it waits for the lock', async () => {
    const { id, entry, request, later } = await announced(2102);
    const { refusal } = await database().$transaction(async (transaction) => {
      await lockGate(transaction, 'shared', id);
      const pending = market.operator.refused('saveCalendar', request({ closesAt: later }));
      await eventually(async () =>
        expect(await market.sql('SELECT FROM pg_locks WHERE NOT granted')).toHaveLength(1),
      );
      market.clock.time = Date.parse(entry.opensAt);
      return { refusal: pending };
    });
    expect((await refusal).code).toBe('deadline-passed');
  });

  test('shows the latest run, and changes neither a cancelled auction nor a draft', async () => {
    const { id, request, later } = await announced(2103);
    const stored = await database().auction.update({
      where: { id },
      data: { state: 'cancelled', reason: 'Storm' },
    });
    expect((await market.operator.refused('saveCalendar', request({ closesAt: later }))).detail).toContain(
      'cancelled',
    );
    const json = { terms: stored.terms!, maintenance: [] };
    await database().auction.create({
      data: { ...stored, ...json, id: `${id}-R2`, run: 2, state: 'published' },
    });
    const { rows } = await market.operator.call('saveCalendar', request({ closesAt: later }));
    expect(rows).toMatchObject([{ auctionId: `${id}-R2`, outcome: 'changed' }]);

    const proposal = (await entriesOf('AT-CZ', 2103)).at(-1)!;
    await market.operator.call('createAuction', { body: market.newAuction({ delivery: '2103-12' }) });
    expect((await market.operator.refused('saveCalendar', sending('AT-CZ', 2103, [proposal]))).code).toBe(
      'wrong-status',
    );
    expect(await rowsOf('AT-CZ', 2103, market.trader)).toMatchObject([{ auction: { id: `${id}-R2` } }]);
  });
});
