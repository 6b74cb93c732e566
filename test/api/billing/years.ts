import { expect, test } from 'vitest';
import { pay } from '../../support/payments';
import type { Market } from '../../support/server';
import { billOn, openOf, setDay, setMandate, summary, winOn } from './helpers';

// 10 MW at 1.23 are 12.30 an hour, and VAT is 20 %. Days are of 2010 unless they name a year.
// prettier-ignore
const YEAR = [
  //         hours  net         gross       due: AT-SI    1st working day  SI-AT (Annex 2: gate − 5 days − 2 working days)
  ['01 02',  1416, '17416.80', '20900.16', '2009-12-17', '2009-12-17',    '2009-12-28'],
  ['03',      743,  '9138.90', '10966.68', '01-11',      '01-04',         '02-09'],
  ['04',      720,  '8856.00', '10627.20', '02-10',      '02-01',         '03-09'],
  ['05',      744,  '9151.20', '10981.44', '03-10',      '03-01',         '04-06'],
  ['06',      720,  '8856.00', '10627.20', '04-10',      '04-01',         '05-05'],
  ['07',      744,  '9151.20', '10981.44', '05-10',      '05-03',         '06-08'],
  ['08',      744,  '9151.20', '10981.44', '06-10',      '06-01',         '07-07'],
  ['09',      720,  '8856.00', '10627.20', '07-10',      '07-01',         '08-10'],
  ['10',      745,  '9163.50', '10996.20', '08-10',      '08-02',         '09-08'],
  ['11',      720,  '8856.00', '10627.20', '09-10',      '09-01',         '10-06'],
  ['12',      744,  '9151.20', '10981.44', '10-11',      '10-01',         '11-09'],
] as const;
const RESULTS = '2009-12-10';

// Each month's results, and five Slovak working days later. 15 September and 17 November are holidays.
// prettier-ignore
const SLOVAK_YEAR = [
  ['2009-12-15', '2009-12-22'], ['01-15', '01-22'], ['02-15', '02-22'], ['03-15', '03-22'], ['04-15', '04-22'], ['05-14', '05-21'],
  ['06-15', '06-22'], ['07-15', '07-22'], ['08-16', '08-23'], ['09-14', '09-22'], ['10-15', '10-22'], ['11-15', '11-23'],
] as const;

const dayOf = (day: string) => (day.length === 5 ? `2010-${day}` : day);
const twoDigits = (figure: number) => String(figure).padStart(2, '0');

export function yearTests(market: Market) {
  const paidHours = async (rightId: string) =>
    (
      await market.sql<{ hours: number }>(
        `SELECT "paidUntilHour" - "firstHour" AS hours FROM "Right" WHERE id = $1`,
        [rightId],
      )
    )[0]!.hours;

  const income = async (direction: string) =>
    (
      await market.sql<{ sum: string }>(
        `SELECT (-sum(amount))::text AS sum FROM "JournalLine" JOIN "Invoice" ON id = "invoiceId"
         WHERE account = 'congestion-income' AND direction = $1`,
        [direction],
      )
    )[0]!.sum;

  test.each([
    { direction: 'AT-SI', column: 4, monthsAhead: 2, kind: 'invoice', method: 'direct-debit' },
    { direction: 'AT-CH', column: 5, monthsAhead: 2, kind: 'invoice', method: 'direct-debit' },
    { direction: 'CZ-AT', column: 5, monthsAhead: 3, kind: 'invoice', method: 'direct-debit' },
    { direction: 'SI-AT', column: 6, monthsAhead: 1, kind: 'pro-forma', method: 'transfer' },
  ] as const)(
    'a year on $direction, from the award to the last payment',
    async ({ direction, column, monthsAhead, kind, method }) => {
      await setMandate(market, 'M-1');
      const { rightId } = await winOn(market, RESULTS, direction, '2010');
      const waiting = [];
      let hoursSoFar = 0;
      for (const row of YEAR) {
        const [months, hours, net, gross] = row;
        const month = parseInt(months) - monthsAhead;
        const day = months.length > 2 || month < 1 ? RESULTS : `2010-${twoDigits(month)}-01`;
        waiting.push(...(await billOn(market, day)));
        const invoice = waiting.shift()!;
        expect(summary(invoice)).toBe(`${kind} yearly ${net} ${gross} ${method} ${dayOf(row[column])}`);
        expect(await paidHours(rightId)).toBe(hoursSoFar);
        await pay(market, gross, [invoice]);
        expect(await paidHours(rightId)).toBe((hoursSoFar += hours));
        if (kind === 'pro-forma')
          expect((await billOn(market, day)).map(summary)).toEqual([
            `invoice yearly ${net} ${gross} prepaid ${day}`,
          ]);
      }
      expect([...waiting, ...(await billOn(market, '2011-01-05'))]).toEqual([]);
      // 8,760 hours at 12.30.
      expect(await income(direction)).toBe('107748.00');
    },
  );

  test('a year on SK-HU: 10 MW at 150.00 for each month, whatever its hours', async () => {
    for (const [index, [results, due]] of SLOVAK_YEAR.entries()) {
      await winOn(market, dayOf(results), 'SK-HU', `2010-${twoDigits(index + 1)}`, { price: '150.00' });
      const issued = await billOn(market, dayOf(results));
      expect(issued.map(summary)).toEqual([`invoice monthly 1500.00 1800.00 transfer ${dayOf(due)}`]);
      setDay(market, dayOf(due));
      await pay(market, '1800.00', issued);
      expect(await openOf(market, issued)).toEqual(['0.00']);
    }
    expect(await income('SK-HU')).toBe('18000.00');
  });

  test('without a mandate a year is prepaid whole, five working days after the results', async () => {
    await setMandate(market, null);
    await winOn(market, '2010-12-09', 'AT-CZ', '2011', { price: '250.00' });
    expect((await billOn(market, '2010-12-13')).map(summary)).toEqual([
      'invoice yearly 21900000.00 26280000.00 transfer 2010-12-16',
    ]);
  });

  test('eu-har has one invoice a month, on the tenth working day', async () => {
    await winOn(market, '2010-12-09', 'CH-DE', '2011-Q1', { price: '1.00' });
    expect(await billOn(market, '2010-12-13')).toEqual([]);
    expect((await billOn(market, '2010-12-14')).map(summary)).toEqual([
      'invoice quarterly 7440.00 8928.00 transfer 2010-12-21',
    ]);
    await winOn(market, '2010-12-20', 'CH-DE', '2010-12-21', { price: '2.00' });
    expect(await billOn(market, '2011-01-13')).toEqual([]);
    // February's 6,720 MWh at 1.00 and the day's 240 at 2.00.
    expect((await billOn(market, '2011-01-14')).map(summary)).toEqual([
      'invoice capacity 7200.00 8640.00 transfer 2011-01-21',
    ]);
    expect(await billOn(market, '2011-02-14')).toMatchObject([{ net: '7430.00', firstMonth: '2011-03' }]);
    // The quarter is never nominated. Without spreads, its credit would stand stopped in every later run.
    for (const [month, hours] of Object.entries({ '2011-01': 744, '2011-02': 672, '2011-03': 743 })) {
      const spreads = new Array<string>(hours).fill('0.00');
      await market.operator.call('enterSpreads', { body: { direction: 'CH-DE', month, spreads } });
    }
  });
}
