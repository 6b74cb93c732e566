import { expect, test } from 'vitest';
import { API_BASE } from '../../../shared/api/route';
import { scheduleXml, type ScheduleSeries, textsOf, valid } from '../../support/documents';
import { giveBalanceGroups } from '../../support/nominations';
import { newcomer } from '../../support/participants';
import { travelTo, winRights } from '../../support/rights';
import { GATE, PASSWORD, useMarket } from '../../support/server';
import { Client } from '../../support/server-client';
import { hours, issue, orderOf } from '../curtailment/helpers';
import { bidDocument } from './helpers';

const market = useMarket();
const BIDS = [
  { mw: 60, price: '5.00', reference: 'first & best' },
  { mw: 30, price: '1.25', reference: '007' },
];

async function program(name: string) {
  const { key } = await market.trader.call('createApiKey', {
    body: { name, password: PASSWORD },
  });
  return new Client(market.server.url, key);
}

/** The status, the reason codes and their texts of the acknowledgement. */
async function send(body: string, client = market.trader) {
  const route = body.includes('Schedule_') ? 'sendSchedule' : 'sendBidDocument';
  const response = await client.send(route, { body, headers: { 'Content-Type': 'application/xml' } });
  const xml = valid(await response.text());
  return [response.status, ...textsOf(xml, 'code'), ...textsOf(xml, 'text')].join(' ');
}

const ladderIn = (auctionId: string) => market.trader.call('getLadder', { auctionId });
const fileOf = async (...request: Parameters<Client['file']>) =>
  valid(String(await market.trader.file(...request)));

test('a bid document is a ladder: safe to send twice, in order of revision, and bound by the gate', async () => {
  const auctionId = await market.publish();
  const key = await program('Bids');
  const first = await bidDocument(market, auctionId, BIDS);
  const answers = await Promise.all([send(first, key), send(first, key)]);
  const { receipt, ...ladder } = await ladderIn(auctionId);
  expect(ladder).toMatchObject({ version: 1, bids: BIDS });
  for (const answer of answers)
    expect(answer).toMatch(new RegExp(`^200 A01 Version 1 .*2 bids.*${receipt!.contentHash}`));
  expect(await send(first.replace('>60<', '>61<'))).toMatch(
    /^412 A02 A51 .*Version 1 still binds.*other bids/,
  );

  const third = await bidDocument(market, auctionId, [BIDS[0]!], { revision: 3, version: '7:0' });
  expect(await send(third)).toMatch(/^200 A01 Version 2 .*in place of version 1/);
  expect(await send(first)).toMatch(/^412 A02 A51 .*Revision 3 has been taken.*revision 4/);
  await market.colleague.submit(auctionId, BIDS, 2);
  expect(await send(third)).toMatch(/^412 A02 A51 .*Version 3 still binds.*replaced since/);
  expect(await send(await bidDocument(market, auctionId, [], { revision: 4 }))).toMatch(
    /^200 A01 Version 4 .*withdraws/,
  );

  const last = await bidDocument(market, auctionId, BIDS, { revision: 5 });
  await send(last);
  market.clock.time = GATE;
  expect(await send(last.replace('Number>5<', 'Number>6<'))).toMatch(/^409 A02 A57 .*Version 5 still binds/);
  expect(await send(last)).toMatch(/^200 A01 Version 5/);
  expect(
    JSON.stringify([market.server.logLines, await market.sql('SELECT * FROM "AuditEntry"')]),
  ).not.toContain('best');
});

test('each fault has its reason code, and nothing is taken', async () => {
  const auctionId = await market.publish();
  const xml = await bidDocument(market, auctionId, BIDS);
  const { A, B, OFFICE, OTHER } = market.companies;
  for (const [from, to, answer] of [
    [A.eic, B.eic, /^422 A02 A78/],
    [OFFICE.eic, OTHER.eic, /^422 A02 A53/],
    ['10YAT-APG------L', '10YSI-ELES-----O', /^422 A20 A23 A02/],
    [`auction.mRID>${auctionId}`, 'auction.mRID>X', /^404 A02 A76/],
    ['>60<', '>60.5<', /^422 A20 A59 A02 .*60.5 MW/],
    ['>1.25<', '>1.255<', /^422 A20 A59 A02 .*more than two decimals/],
    ['>EUR<', '>CHF<', /^422 A20 A61 A02/],
  ] as const) {
    expect(await send(xml.replaceAll(from, to))).toMatch(answer);
  }
  for (const body of [
    '',
    xml.slice(0, 900),
    `<!DOCTYPE a [<!ENTITY b "c">]>${xml}`,
    xml.replace('Number>1<', 'Number>0<'),
  ])
    expect((await market.trader.refused('sendBidDocument', { body })).code).toBe('invalid-request');
  expect((await market.trader.refused('sendBidDocument', { body: xml.padEnd(3_000_000) })).code).toBe(
    'too-large',
  );
  expect((await ladderIn(auctionId)).version).toBe(0);

  const uncovered = await newcomer(market, 'AT-SI');
  const daily = await market.publish({ direction: 'SI-AT', horizon: 'daily' });
  const dear = await bidDocument(market, daily, [{ hour: 1, mw: 10, price: '5.00' }], {
    traderEic: uncovered.eic,
  });
  expect(await send(dear, await uncovered.signIn())).toMatch(/^422 A20 A10 A02/);

  await market.operator.call('cancelAuction', { auctionId, body: { reason: 'A <test>' } });
  expect(await send(xml)).toMatch(/^409 A02 A99/);
  expect(textsOf(await fileOf('getSpecificationDocument', { auctionId }), 'code')).toEqual(['A99']);
});

test('results name the bid document, and the public page links the public ones', async () => {
  const auctionId = await market.publish();
  await send(await bidDocument(market, auctionId, BIDS, { id: 'Ä 100%', revision: 2 }));
  await market.rival.submit(auctionId, [{ mw: 50, price: '3.00' }]);
  expect((await market.trader.refused('getAllocationDocument', { auctionId })).code).toBe('no-result-yet');
  await market.passGate();

  const own = await fileOf('getAllocationDocument', { auctionId });
  expect(textsOf(own, 'quantity')).toEqual(['60', '0']);
  expect(textsOf(own, 'amount_Price.amount')).toEqual(['3.00', '3.00']);
  expect(textsOf(own, 'code')).toEqual(['A73', 'B09']);
  expect(textsOf(own, 'bid_Original_MarketDocument.mRID')).toEqual(['Ä 100%', 'Ä 100%']);
  expect(textsOf(String(await market.rival.file('getAllocationDocument', { auctionId })), 'code')).toEqual([
    'A72',
  ]);

  const page = await (await fetch(`${market.server.url}/auctions/${auctionId}`)).text();
  const links = page.match(new RegExp(`${API_BASE}[^"]+\\.xml`, 'g'))!;
  const [result, specification] = await Promise.all(
    links.map(async (path) => valid(await (await fetch(market.server.url + path)).text())),
  );
  expect(textsOf(result!, 'quantity')).toEqual(['100', '140', '100']);
  // 100 MW at 3.00 for the 744 hours of January.
  expect(textsOf(result!, 'price.amount')).toEqual(['3.00', '223200.00']);
  expect(textsOf(specification!, 'quantity')).toEqual(['100']);
});

test('a rights document has what is held after a curtailment, and says why', async () => {
  const [direction, from] = ['AT-SI', '2040-02-15'];
  await winRights(market, { direction, horizon: 'monthly', delivery: '2040-02' }, { trader: 30, rival: 10 });
  await issue(market, {
    ...orderOf(direction, { ...hours(from, 8, 10), remainingMw: 20 }),
    isForceMajeure: true,
  });
  const day = await fileOf('getRightsDocument', { query: { direction, from } });
  expect(textsOf(day, 'quantity')).toEqual(new Array(24).fill('30').fill('15', 8, 10));
  expect(textsOf(day, 'code')).toEqual(['A97']);
  const year = await fileOf('getRightsDocument', {
    query: { direction, from: '2040-01-01', to: '2040-12-31' },
  });
  expect(textsOf(year, 'quantity')).toEqual(['0', '30', '15', '30', '0']);
  expect(textsOf(year, 'position')).toEqual(['1', '745', '1089', '1091', '1441']);
  expect(
    (await market.trader.refused('getRightsDocument', { query: { direction, from, to: '2041-02-15' } })).code,
  ).toBe('invalid-request');
});

test('a schedule is a nomination, of both directions or of neither', async () => {
  const day = '2041-10-27';
  for (const direction of ['AT-SI', 'SI-AT'])
    await winRights(market, { direction, horizon: 'monthly', delivery: '2041-10' }, { trader: 20 });
  await giveBalanceGroups(market);
  const heading = {
    sender: market.companies.A.eic,
    receiver: market.companies.OFFICE.eic,
    start: '2041-10-26T22:00Z',
    end: '2041-10-27T23:00Z',
  };
  const mw = new Array<number>(25).fill(5).with(2, 10).with(3, 20);
  const out: ScheduleSeries = { from: 'AT', to: 'SI', contract: 'A03', mw };
  const back = (quantity: number): ScheduleSeries => ({
    from: 'SI',
    to: 'AT',
    contract: 'A06',
    mw: [quantity],
    curve: 'A03',
  });
  const schedule = (revision: number, ...series: ScheduleSeries[]) =>
    valid(scheduleXml({ ...heading, revision }, ...series));
  const standing = async () => {
    const { nominations } = await market.trader.call('listNominations', { query: { from: day, to: day } });
    return Object.fromEntries(nominations.map((own) => [`${own.direction} ${own.version}`, own.mw]));
  };

  expect(await send(schedule(2, out, back(21)))).toMatch(/^409 A02 A27/);
  expect(await standing()).toEqual({});
  const taken = schedule(2, out, back(7));
  expect(await send(taken, await program('Schedules'))).toMatch(
    /^200 A01 .*AT → SI long-term, 145 MWh; SI → AT long-term, 175 MWh/,
  );
  expect(await send(schedule(1, out, back(1)))).toMatch(/^412 A02 A51/);
  expect(await send(schedule(2, out, back(1)))).toMatch(/^412 A02 A51/);
  expect(await send(schedule(3, out))).toMatch(/^422 A02 A52/);
  await travelTo(market, '2041-10-26T12:00Z');
  expect(await send(schedule(3, out, back(1)))).toMatch(/^409 A02 A57/);
  expect(await send(taken)).toMatch(/^200 A01/);
  expect(await standing()).toEqual({ 'AT-SI 1': mw, 'SI-AT 1': new Array(25).fill(7) });
});

test('a border between unknown areas needs their EIC codes, which its office can correct', async () => {
  const body = { rulebook: 'eu-har', area: 'DE_50HZ', otherArea: 'CZ', createsDailyAuctions: false };
  for (const areaEic of [undefined, '10YDE-VE-------3', '10XAT-APG------Z'])
    expect(
      (await market.operator.refused('createBorder', { body: { ...body, areaEic } })).errors,
    ).toMatchObject([{ field: 'areaEic' }]);
  const { id: borderId } = await market.operator.call('createBorder', {
    body: { ...body, areaEic: '10YDE-EON------1' },
  });
  await market.operator.call('changeBorder', { borderId, body: { areaEic: '10yde-ve-------2' } });
  const xml = await fileOf('getSpecificationDocument', {
    auctionId: await market.publish({ direction: 'CZ-DE_50HZ' }),
  });
  expect([...textsOf(xml, 'out_Domain.mRID'), ...textsOf(xml, 'in_Domain.mRID')]).toEqual([
    '10YCZ-CEPS-----N',
    '10YDE-VE-------2',
  ]);
});
