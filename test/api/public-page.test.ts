import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { GATE, iso, startTestServer, useMarket } from '../support/server';
import { hours, issue, orderOf } from './curtailment/helpers';

const market = useMarket();

const get = (path: string) => fetch(market.server.url + path);
const source = async (path: string) => (await get(path)).text();
const words = async (path: string) => (await source(path)).replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
const rowsOf = async (path: string) =>
  parse<Record<string, string>>(await source(path), { bom: true, columns: true });
const listed = (page: string) =>
  [...page.matchAll(/<th scope="row"\s*><a href="\/auctions\/([\w-]+)"/g)].map(([, id]) => id);

async function gateOf(auctionId: string, query = '') {
  const feed = (await source(`/gates.ics${query}`)).replaceAll('\r\n ', '');
  const event = feed.split('BEGIN:VEVENT').find((text) => text.includes(`UID:${auctionId}@`));
  const lines = event?.trim().split('\r\n');
  return (
    lines &&
    Object.fromEntries(lines.map((line) => /^([A-Z]+)[^:]*:(.*)/.exec(line)!.slice(1) as [string, string]))
  );
}

test('an office with no auction yet has pages that say so, and no word of a demo', async () => {
  expect(await words('/')).toContain('No auction is announced');
  expect(await words('/')).not.toMatch(/demo|generated/);
  expect(await words('/results')).toContain('There is no such result yet');
  expect(await source('/add-in')).toMatch(/href="\/workbook".*href="\/manifest\.xml"/s);
});

test('a demo says that its data is generated, and leads to the workbook', async () => {
  const demo = await startTestServer(await market.postgres.newDatabase(), {}, { mode: 'demo' });
  const page = await (await fetch(demo.url)).text();
  await demo.stop();
  expect(page).toMatch(/bids\s+are\s+generated\.\s+<a href="\/workbook">/);
});

test('a draft appears nowhere, and a bid before the gate changes no page', async () => {
  const draft = await market.operator.call('createAuction', {
    body: market.newAuction({ direction: 'SI-AT' }),
  });
  const auctionId = await market.publish({ publishesCurve: true });
  const ofAuction = (id: string) => ['', '/result.csv', '/curve.csv'].map((file) => `/auctions/${id}${file}`);
  const paths = ['/', '/results', '/results.csv', '/gates.ics', ...ofAuction(auctionId)];
  const before = await Promise.all(paths.map(source));
  expect(listed(before[0]!)).toEqual([auctionId]);
  expect(before.join()).not.toContain(draft.direction);
  const statuses = await Promise.all(
    [...ofAuction(draft.id), ...ofAuction(auctionId)].map(async (path) => (await get(path)).status),
  );
  expect(statuses).toEqual([404, 404, 404, 200, 404, 404]);

  await market.trader.submit(auctionId, [{ mw: 10, price: '5.00' }]);
  expect(await Promise.all(paths.map(source))).toEqual(before);
});

test('the calendar is filtered and paged, nearest gate first', async () => {
  const ids: string[] = [];
  for (let minutes = 26; minutes > 0; minutes--) {
    ids.unshift(
      await market.publish({ direction: 'DE-CH', closesAt: iso(GATE + 86_400_000 + minutes * 60_000) }),
    );
  }
  const first = await source('/?direction=de-ch&horizon=&utm_source=x');
  const later = /href="([^"]*)">Later gates/.exec(first)![1]!.replaceAll('&#38;', '&');
  expect([listed(first), listed(await source(later))]).toEqual([ids.slice(0, 25), ids.slice(25)]);
  expect(await words('/?direction=DE-CH&horizon=daily')).toContain('No such auction is announced');
});

test('a specification has its offer, maintenance, dates and rules', async () => {
  const auctionId = await market.publish({ delivery: '2027-03', offeredMw: [1200] });
  const maintenance = [{ from: '2027-03-08T05:00:00Z', to: '2027-03-29T16:00:00Z', offeredMw: 40 }];
  await market.sql(`UPDATE "Auction" SET maintenance = $2 WHERE id = $1`, [
    auctionId,
    JSON.stringify(maintenance),
  ]);
  const page = await words(`/auctions/${auctionId}`);
  expect(page).toContain('Status Open for bids Offer 1,200 MW, final Hours of delivery 743');
  expect(page).toContain('Gate Mon 11 Jan 2027, 12:00 CET');
  expect(page).toContain('Mon 8 Mar 2027, 06:00 CET Mon 29 Mar 2027, 18:00 CEST 40 MW');
  expect(page).toContain('All winners pay one price');
});

test('both 02:00 hours keep their own result and bids, on the page and in the files', async () => {
  const auctionId = await market.publish({
    direction: 'CH-DE',
    horizon: 'daily',
    delivery: '2027-10-31',
    publishesCurve: true,
  });
  await market.trader.submit(auctionId, [
    { hour: 3, mw: 80, price: '9.00', reference: 'secret' },
    { hour: 4, mw: 20, price: '7.00' },
  ]);
  await market.rival.submit(auctionId, [{ hour: 3, mw: 50, price: '5.00' }]);
  await market.passGate();

  const path = `/auctions/${auctionId}`;
  const page = await words(`${path}?hour=3`);
  expect(page).toContain('Provisional result');
  expect(page).toContain('02:00–03:00 CEST 5.00 100 130 100 2 2 02:00–03:00 CET 0.00 100 20 20 1 1');
  expect(page).toContain('Allocated MW 9.00 80 80 5.00 50 20 Download');
  expect(page).not.toMatch(/Company [AB]|secret/);

  const rows = await rowsOf(`${path}/result.csv`);
  expect(rows).toHaveLength(25);
  expect(rows.slice(2, 4)).toMatchObject([
    {
      hour: '3',
      starts: '2027-10-31T02:00:00+02:00',
      ends: '2027-10-31T02:00:00+01:00',
      requested_mw: '130',
      price: '5.00',
    },
    {
      hour: '4',
      starts: '2027-10-31T02:00:00+01:00',
      allocated_mw: '20',
      price: '0.00',
      status: 'provisional',
    },
  ]);
  expect(await rowsOf('/results.csv?direction=CH-DE')).toEqual(rows);
  expect((await rowsOf(`${path}/curve.csv`)).map((row) => Object.values(row).join()).sort()).toEqual([
    '3,,50,5.00,no,20',
    '3,,80,9.00,no,80',
    '4,,20,7.00,no,20',
  ]);
  // 5.00 in one of 25 hours.
  expect(await source('/results?direction=CH-DE')).toContain('<title>Sun 31 Oct 2027: 0.20</title>');
  expect((await get(`${path}?hour=26`)).status).toBe(404);
});

test('a result is final after the time for contests, and its curve is shown only where it is published', async () => {
  const auctionId = await market.publish({ publishesCurve: false, contestUntil: iso(GATE + 60_000) });
  await market.trader.submit(auctionId, [{ mw: 10, price: '77.77' }]);
  await market.passGate();
  market.clock.time = GATE + 60_000;
  const page = await words(`/auctions/${auctionId}`);
  expect(page).toContain('Final result');
  expect(page).not.toMatch(/curve|77\.77/);
  expect((await get(`/auctions/${auctionId}/curve.csv`)).status).toBe(404);
});

test("an office's name stays text in a page and in a file", async () => {
  const auctionId = await market.publish();
  await market.passGate();
  const rename = (name: string) =>
    market.sql(`UPDATE "Company" SET name = $2 WHERE id = $1`, [market.companies.OFFICE.id, name]);
  await rename('=1+1, "<b>"');
  expect(await source(`/auctions/${auctionId}`)).toContain('<dd>=1+1, &#34;&#60;b&#62;&#34;</dd>');
  expect(await rowsOf(`/auctions/${auctionId}/result.csv`)).toMatchObject([{ office: `'=1+1, "<b>"` }]);
  await rename('Company OFFICE');
});

test('the feed has the gates of a border', async () => {
  const auctionId = await market.publish();
  expect(await gateOf(auctionId, '?border=CZ-AT')).toMatchObject({
    DTSTART: '20270111T110000Z',
    STATUS: 'CONFIRMED',
  });
  expect(await gateOf(auctionId, '?border=AT-SI')).toBeUndefined();
  expect((await get('/gates.ics')).headers.get('Content-Type')).toBe('text/calendar; charset=utf-8');
});

test('a postponed gate moves and a cancelled one says so, each with its reason and under the same UID', async () => {
  const auctionId = await market.publish({ direction: 'AT-CH' });
  const first = await gateOf(auctionId);
  const body = { closesAt: iso(GATE + 3_600_000), reason: 'Outage; <soon>\nEND:VEVENT' };
  await market.operator.call('postponeAuction', { auctionId, body });
  const second = await gateOf(auctionId);
  expect(second).toMatchObject({ UID: first?.UID, DTSTART: '20270111T120000Z' });
  expect(second?.DESCRIPTION).toContain('Postponed: Outage\\; <soon>\\nEND:VEVENT');
  expect(await words(`/auctions/${auctionId}`)).toContain('Postponed. Outage; &#60;soon&#62;');

  await market.operator.call('cancelAuction', { auctionId, body: { reason: 'Line down' } });
  const third = await gateOf(auctionId);
  expect(third).toMatchObject({ UID: first?.UID, STATUS: 'CANCELLED' });
  expect(Number(second?.SEQUENCE)).toBeGreaterThan(Number(first?.SEQUENCE));
  expect(Number(third?.SEQUENCE)).toBeGreaterThan(Number(second?.SEQUENCE));
  expect(await words('/?direction=AT-CH')).toMatch(/Cancelled AT → CH monthly base, Jan \d+ : Line down/);
});

test('an offer that is curtailed reaches a calendar as a change of its event', async () => {
  const [direction, day] = ['AT-CZ', '2027-06-16'];
  const auctionId = await market.publish({ direction, horizon: 'daily', delivery: day });
  const before = await gateOf(auctionId);
  await issue(market, orderOf(direction, { ...hours(day, 8, 9), remainingMw: 4 }));
  const after = await gateOf(auctionId);
  expect(after?.DESCRIPTION).toMatch(/Offer: 4\D+100 MW/);
  expect(Number(after?.SEQUENCE)).toBeGreaterThan(Number(before?.SEQUENCE));
});

test('a cancelled auction shows no result, and leads to its second run', async () => {
  const auctionId = await market.publish({ direction: 'CH-AT', publishesCurve: true });
  await market.trader.submit(auctionId, [{ mw: 60, price: '88.88' }]);
  await market.rival.submit(auctionId, [{ mw: 60, price: '88.88' }]);
  await market.passGate();
  const path = `/auctions/${auctionId}`;
  const paths = [path, `${path}/result.csv`, `${path}/curve.csv`, '/results?direction=CH-AT', '/results.csv'];
  const showsPrice = () => Promise.all(paths.map(async (each) => (await source(each)).includes('88.88')));
  expect(await showsPrice()).toEqual(paths.map(() => true));

  await market.operator.call('cancelAuction', { auctionId, body: { reason: 'Wrong offer' } });
  const rerun = await market.operator.call('rerunAuction', {
    auctionId,
    body: { closesAt: iso(GATE + 3_600_000) },
  });
  expect(await showsPrice()).toEqual(paths.map(() => false));
  expect(await words(path)).toMatch(
    /Cancelled\. Wrong offer It is run again: CH → AT monthly base \(run 2\)/,
  );
  expect(await source(`/auctions/${rerun.id}`)).toContain(`href="${path}"`);
});

test.each([
  ['/?horizon=weekly', 400, 'Use yearly, quarterly, monthly, daily'],
  ['/?direction=a%00-b', 400, 'Name two areas'],
  ['/results?cursor=x', 400, 'cursor'],
  ['/results.csv?direction=AT-SI&direction=SI-AT', 400, 'direction'],
  ['/auctions/a%00b', 404, 'no such auction'],
  ['/gates.ics?border=XX-YY', 404, 'There is no border XX-YY'],
])('%s gets a page that says what is wrong', async (path, status, text) => {
  const response = await get(path);
  expect([response.status, response.headers.get('Content-Type')]).toEqual([
    status,
    'text/html; charset=utf-8',
  ]);
  expect(await response.text()).toContain(text);
});

test('a specification names the deadline for nominations', async () => {
  const [daily, monthly] = [
    await market.publish({ direction: 'AT-SI', horizon: 'daily', delivery: '2027-06-15' }),
    await market.publish({ direction: 'AT-SI', delivery: '2027-06' }),
  ];
  expect(await words(`/auctions/${daily}`)).toMatch(/Nominations until Mon 14 Jun 2027\D+14:00/);
  expect(await words(`/auctions/${monthly}`)).toContain('Nominations until 08:00 on the day before');
});
