import { describe, expect, test } from 'vitest';
import { readNominationTable } from './nomination-table';
import { readOfferTable, type OfferTarget } from './offer-table';
import type { Choices } from '../source';

const file = (text: string) => ({ name: 'file', bytes: new TextEncoder().encode(text) });
const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);
const rows = (last: number, row: (hour: number) => string) => upTo(last).map(row).join('\n');

describe('offers', () => {
  const auctions: OfferTarget[] = [
    { id: 'AT-SI-2027-03-28', direction: 'AT-SI', horizon: 'daily', delivery: '2027-03-28', product: 'base' },
    { id: 'AT-SI-2027-04', direction: 'AT-SI', horizon: 'monthly', delivery: '2027-04', product: 'base' },
  ];
  const read = async (text: string, choices?: Choices) =>
    (await readOfferTable(file(text), auctions, choices)).offers.map(({ auction, mw }) => [auction.id, mw]);

  test.each([
    `Richtung;Datum;Stunde;ATC\n${rows(23, (hour) => `AT>SI;28.03.2027;${hour};${hour}`)}\nSumme;;;276`,
    `Auction,${upTo(23).join()},Total\nat-si-2027-03-28,${upTo(23).join()},276`,
    `Date,MW,H${upTo(22).join(',H')}\n2027-03-28,23,${upTo(22).join()}`,
  ])('reads the 23 hours of table %#', async (text) => {
    expect(await read(text)).toEqual([['AT-SI-2027-03-28', upTo(23)]]);
  });

  test.each(['DE_LU-DK1', 'de_lu → dk1', 'DE_LU to DK1'])(
    'takes areas of any name, as in %s',
    async (text) => {
      const own: OfferTarget = { ...auctions[1]!, id: 'DE_LU-DK1-2027-04', direction: 'DE_LU-DK1' };
      const { offers } = await readOfferTable(file(`direction,mw\n${text},40`), [...auctions, own]);
      expect(offers).toEqual([{ auction: own, mw: [40] }]);
    },
  );

  test('asks which auction it is for, and then what a figure means', async () => {
    await expect(read('mw\n1.250')).rejects.toMatchObject({ field: 'decimal' });
    await expect(read('mw\n1.250', { decimal: 'comma' })).rejects.toMatchObject({ field: 'target' });
    expect(await read('mw\n1.250', { decimal: 'comma', target: 'AT-SI-2027-04' })).toEqual([
      ['AT-SI-2027-04', [1250]],
    ]);
  });

  test.each([
    ['date,hour,mw\n2027-03-28,24,5', 'Cell B2 has "24", but 2027-03-28 has the hours 1 to 23'],
    ['date,hour,mw\n2027-03-28,1,5\n2027-03-28,1,6', 'Cell C2 and cell C3 both give hour 1'],
    ['date,hour,mw\n2027-03-28,1,5.5', 'Cell C2 has "5.5". Give whole MW'],
    ['auction,hour,mw\nAT-SI-2027-04,1,5', 'only a daily auction has hours'],
    ['auction,mw\nAT-SI-2027-04,5\n,5', 'Cell B3 does not say which auction'],
    ['direction,mw\nexport,5', 'Cell A2 has "export". Give a direction'],
    ['auction,mw\nCZ-AT-2027,5', 'No auction of yours'],
  ])('refuses %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

describe('nominations', () => {
  const wanted = { direction: 'AT-SI', day: '2027-10-31', kinds: ['long-term', 'daily'] as const };
  const read = (text: string, choices?: Choices) => readNominationTable(file(text), wanted, choices);

  test('the two hours from 02:00 count in their order, and a total without a label is none', async () => {
    const start = (hour: number) => (hour > 3 ? hour - 2 : hour - 1);
    const text = `Time,Daily\n${rows(25, (hour) => `${start(hour)}:00-${start(hour) + 1}:00,${hour}`)}\n,325`;
    expect((await read(text)).schedules).toEqual([{ kind: 'daily', mw: upTo(25) }]);
  });

  test('takes its own day, and names the others', async () => {
    const { schedules, notes } = await read('date,hour,mw\n2027-10-30,1,9\n2027-10-31,2,0', {
      target: 'long-term',
    });
    expect(schedules).toEqual([{ kind: 'long-term', mw: upTo(25).map((hour) => (hour === 2 ? 0 : null)) }]);
    expect(notes).toEqual(['Left out, since they are for another direction or day: 2027-10-30']);
  });

  test.each([
    ['hour,mw\n1,5', 'does not say which rights'],
    [`hour,daily\n${rows(24, (hour) => `${hour},5`)}`, 'The table has 24 hours, but 2027-10-31 has 25'],
    ['hour,daily\n1,5\n2,5\n,7', 'Cell B4 has no hour'],
  ])('refuses table %#', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});
