import { describe, expect, test } from 'vitest';
import { readBid } from '../auction/read-bid';
import { readDelivery } from '../calendar/delivery';
import { readRulebook } from '../rulebooks/catalogue';
import { termsFor } from '../rulebooks/rulebook';
import { deliveryInName } from './deliveries';
import { readHistory } from './history';
import { rivalsOf } from './past-auction';
import { replay } from './replay';
import { summarise } from './summary';
import { readValues } from './values';

const terms = termsFor(readRulebook('eu-har'), 'HU-RS', 'daily');
const options = { terms, direction: 'HU-RS', horizon: 'daily', product: 'base' } as const;
const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });
const bid = (hour: number, mw: number, price: string) => readBid({ hour, mw, price }).bid!;
const trialOf = (bids: ReturnType<typeof bid>[], wantedMw?: number) => ({
  terms,
  bids,
  wantedMw,
  delivery: readDelivery('2027-06-01'),
});

const record = (
  product: string,
  quantity: number,
  price: number,
  awardedQuantity: number,
  corridorCode = 'HU-RS',
) => ({
  productIdentification: product.padEnd(10, '-'),
  corridorCode,
  price,
  quantity,
  awardedQuantity,
  currency: 'EUR',
});
const jao = (name: string, ...records: object[]) => file(name, JSON.stringify(records));

describe('a backtest', () => {
  // 100 MW in hour 1 of five days. One rival bids 80 MW at 9, and another 50 MW at 1, 2, 3, 4 and 5.
  const rows = [1, 2, 3, 4, 5].flatMap((day) => [
    `0${day}.03.2027;1;Alder;80;9,00`,
    `0${day}.03.2027;1;Birch;50;${day},00`,
  ]);
  const curves = file('curves.csv', ['Datum;Stunde;Bieter;Menge;Preis', ...rows].join('\n'));

  test('clears each day again, shares a tie, and adds up cost, hits and profit', async () => {
    const { auctions } = await readHistory([curves], { ...options, offeredMw: 100 });
    const { values } = await readValues(file('values.csv', 'hour,value\n1,4.00'), 'daily');
    const {
      auctions: days,
      hours,
      total,
    } = summarise(
      auctions.map((past) => replay(trialOf([bid(1, 15, '3.00')], 30), past)),
      80,
      values,
    );
    // Days 1 and 2: all 15 MW, and Birch's last 5 MW set the price. Day 3: the tie shares 20 MW.
    expect(days.map(({ wonMwh, cost }) => [wonMwh, cost.toFixed(2)])).toEqual([
      [15, '15.00'],
      [15, '30.00'],
      [10, '30.00'],
      [0, '0.00'],
      [0, '0.00'],
    ]);
    expect(total).toMatchObject({ tries: 5, hits: 3, bidMwh: 75, wonMwh: 40 });
    expect(total.profit?.toFixed(2)).toBe('85.00');
    // 30 MW leave 70 for the rivals, so Alder must be outbid. Nobody bid in the other hours.
    expect(hours.slice(0, 2).map(({ neededCents }) => neededCents)).toEqual([901, 0]);
  });

  test.each([
    [20, 80, 401],
    [20, 100, 501],
    [20, 1, 101],
    [101, 80, Infinity],
  ])('%i MW on %i percent of the days need %s cents, and that price wins', async (mw, percent, cents) => {
    const { auctions } = await readHistory([curves], { ...options, offeredMw: 100 });
    const { total } = summarise(
      auctions.map((past) => replay(trialOf([], mw), past)),
      percent,
    );
    expect(total.neededCents).toBe(cents);
    const winningDays = auctions.filter(
      (past) =>
        replay(trialOf([bid(1, mw, (Math.min(cents, 9999) / 100).toFixed(2))]), past).periods[0]!.wonMw ===
        mw,
    );
    expect(winningDays).toHaveLength(cents === Infinity ? 0 : Math.ceil(percent / 20));
  });

  test("leaves out the trader's own old bids, and gives no profit where a value is missing", async () => {
    const { auctions, notes } = await readHistory([curves], { ...options, offeredMw: 100, own: 'birch' });
    const { values } = await readValues(file('values.csv', 'date,hour,spread\n2027-03-01,1,-2.5'), 'daily');
    const summary = summarise(
      auctions.map((past) => replay(trialOf([bid(1, 15, '3.00')]), past)),
      80,
      values,
    );
    expect(notes).toEqual(['5 bids of "birch" are left out as your own']);
    expect(summary.auctions.map(({ profit }) => profit?.toFixed(2))).toEqual([
      '-37.50',
      ...Array<undefined>(4),
    ]);
    expect(summary.total).toMatchObject({ wonMwh: 75, profit: null });
    expect(summary.notes).toEqual([expect.stringContaining('In 4 auctions, first Tue 2 Mar 2027')]);
  });

  test("a ladder above a day's offer is void on that day, as the rules have it", async () => {
    const { auctions } = await readHistory([curves], { ...options, offeredMw: 10 });
    const { total, notes } = summarise([replay(trialOf([bid(1, 15, '99.00')]), auctions[0]!)], 80);
    expect(total).toMatchObject({ tries: 1, hits: 0 });
    expect(notes).toEqual([expect.stringContaining('add up to 15 MW')]);
  });
});

describe("JAO's bids", () => {
  test('go by the clock on the days that it changes, and their awards stand for the offer', async () => {
    const { auctions } = await readHistory(
      [
        jao(
          'HU-RS-D-DAILY-------271031-01.json',
          record('B04', 9, 1, 7),
          record('B03DST', 20, 2, 20),
          record('B03', 10, 0.07, 10),
          record('B05', 0, 0, 0),
        ),
        jao('2027-03-28.json', record('B04', 5, 1, 5)),
      ],
      options,
    );
    expect(
      auctions.map(({ delivery, offeredMw }) => [delivery, offeredMw.length, offeredMw.slice(2, 6)]),
    ).toEqual([
      ['2027-03-28', 23, [5, 0, 0, 0]],
      ['2027-10-31', 25, [10, 20, 7, 0]],
    ]);
    expect(rivalsOf(auctions[1]!.bids).map(({ priceCents }) => priceCents)).toEqual([100, 200, 7]);
    const { hours } = summarise(
      auctions.map((past) => replay(trialOf([bid(3, 4, '50.00')]), past)),
      80,
    );
    expect(hours[2]).toMatchObject({ clockHour: 2, tries: 2, wonMwh: 8 });
  });

  test.each([
    [
      jao('2027-03-09.json', record('B03DST', 5, 1, 5)),
      '2027-03-09.json: Record 1: 2027-03-09 has no product "B03DST"',
    ],
    [jao('2027-03-09.json', record('B01', 5, 1, 5, 'RS-HU')), 'It is for "RS-HU", and the ladder for HU-RS'],
    [jao('2027-03-09.json', { price: 1 }), '"productIdentification" is missing'],
    [jao('bids.json', record('B01', 5, 1, 5)), "Put its delivery in the file's name"],
    [file('2027-03-09.json', '[{"price":'), 'broken or was cut short'],
    [file('2027-03-09.csv', 'hour,mw,price\n1,5,2.00'), 'Nothing gives the offer for hour 1 of 2027-03-09'],
    [file('2027-03-09.csv', 'hour,mw,price\n1,5,2.00\n1,lots,2.00'), 'Row 3: MW "lots"'],
    [file('2027-03-09.csv', 'corridor,hour,mw,price\nRSHU,1,5,2.00'), '"RSHU", and the ladder is for HU-RS'],
    [file('2027-03-09.csv', 'hour,mw,price\n25,5,2.00'), 'has no hour 25'],
    [
      file('all.csv', 'day,hour,mw,price\n2027-03-09,1,5,2.00\n2027-03-10,1,5,2.00\nsoon,1,5,2.00'),
      'Cell A4 has "soon"',
    ],
  ])('and tables are refused with the cause (%#)', async (source, message) => {
    await expect(readHistory([source], options)).rejects.toThrow(message);
  });
});

test('an offer is put together from several files, which must agree', async () => {
  const bids = file('bids-2027-03-09.csv', 'hour,mw,price,offered\n1,5,2.00,30');
  const read = (row: string) =>
    readHistory([bids, file('2027-03-09.csv', `hour,offered\n${row}`)], { ...options, offeredMw: 7 });
  expect((await read('2,40')).auctions[0]!.offeredMw.slice(0, 3)).toEqual([30, 40, 7]);
  await expect(read('1,40')).rejects.toThrow('40 MW for hour 1 of 2027-03-09, and another file 30 MW');
});

test.each([
  ['2026/bids_20270309.csv', 'daily', '2027-03-09'],
  ['Gebote 09.03.2027.xlsx', 'daily', '2027-03-09'],
  ['HU-RS-M-BASE-------270301-01.json', 'monthly', '2027-03'],
  ['curve-2027-Q2.csv', 'quarterly', '2027-Q2'],
  ['curve-2027-03.csv', 'daily', undefined],
] as const)('the name %s gives a %s delivery of %s', (name, horizon, text) => {
  expect(deliveryInName(name, horizon)?.text).toBe(text);
});
