import { describe, expect, test } from 'vitest';
import { fromApiBid } from '../../shared/api/ladders';
import { specify } from '../../shared/auction/specification';
import { readBids } from '../../shared/entsoe/read-bids';
import { readDocument, readSent, requireInOrder } from '../../shared/entsoe/read-document';
import { readSchedule } from '../../shared/entsoe/read-schedule';
import { Rejection } from '../../shared/entsoe/rejection';
import { writeBidDocument } from '../../shared/entsoe/write-bids';
import { auctionOf } from '../support/auctions';
import { AREAS, scheduleXml, type ScheduleSeries } from '../support/documents';

const sender = '99XTEST-A000000A';

function rejectionOf(read: () => unknown) {
  try {
    return `taken: ${JSON.stringify(read())}`;
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return `${error.code} ${error.message}`;
  }
}

describe('a schedule', () => {
  const heading = { sender, receiver: sender, start: '2027-01-14T23:00Z', end: '2027-01-15T23:00Z' };
  const read = (...series: Partial<ScheduleSeries>[]) => {
    const xml = scheduleXml(
      heading,
      ...series.map((own): ScheduleSeries => ({ from: 'AT', to: 'SI', contract: 'A03', mw: [], ...own })),
    );
    return Object.fromEntries(readSchedule(readDocument(xml), sender).flows[0]!.mwByKind);
  };
  const all = (mw: number, count = 24) => new Array<number>(count).fill(mw);

  test('holds each point of an A03 curve until the next', () => {
    expect(read({ curve: 'A03', mw: [100, undefined, undefined, undefined, 80] })).toEqual({
      'long-term': [...all(100, 4), ...all(80, 20)],
    });
  });

  test('in quarter hours is read as hours, never as four times the energy', () => {
    expect(read({ resolution: 'PT15M', mw: all(10, 96).fill(3, 4, 8) })).toEqual({
      'long-term': all(10).with(1, 3),
    });
  });

  test('adds yearly and monthly rights up, and keeps daily ones apart', () => {
    expect(read({ mw: all(1) }, { contract: 'A04', mw: all(2) }, { contract: 'A01', mw: all(4) })).toEqual({
      'long-term': all(3),
      daily: all(4),
    });
  });

  test.each<[Partial<ScheduleSeries>, RegExp]>([
    [{ resolution: 'PT15M', mw: all(10, 96).with(5, 11) }, /^A41 Series T1: .*hour 2 \(01:00–02:00\)/],
    [{ mw: all(1, 23) }, /^A49 .*Position 24 is missing/],
    [{ mw: all(1, 25) }, /^A49 .*has 1 to 24/],
    [{ curve: 'A03', mw: [undefined, 5] }, /^A49 .*Position 1 is missing/],
    [{ mw: all(1).with(3, -1) }, /^A46 .*hour 4/],
    [{ mw: all(1).with(3, 1.5) }, /^A42 .*1.5 MW/],
    [{ mw: [1], resolution: 'PT7H' }, /^A41/],
    [{ mw: all(1), contract: 'A07' }, /^A76/],
  ])('is rejected with its cause (%#)', (series, cause) =>
    expect(rejectionOf(() => read(series))).toMatch(cause),
  );
});

describe('a bid document', () => {
  const domains = { outArea: AREAS.CZ, inArea: AREAS.AT };
  function reader(delivery: string, hours: object) {
    const specification = specify(auctionOf('cz-at-2010', 'CZ-AT', delivery));
    const heading = {
      ...domains,
      id: 'D',
      revision: 1,
      createdAt: 0,
      traderEic: sender,
      officeEic: sender,
      auctionId: 'A',
      version: '7:1',
    } as const;
    const xml = writeBidDocument(heading, specification, [fromApiBid({ ...hours, mw: 10, price: '1.25' })]);
    return (from: string | RegExp, to: string) => {
      const document = readSent(xml.replace(from, to), 'bids');
      requireInOrder(document, sender);
      return readBids(document, specification, domains);
    };
  }
  const [month, block] = [reader('2027-03', {}), reader('2027-03-15', { hour: 2, lastHour: 4 })];

  test('has decimal points, whatever follows them', () => {
    expect(month('>10<', '>+010.000<')).toEqual([{ mw: 10, price: '1.25', reference: '1' }]);
    expect(month('>1.25<', '>1.250<')).toEqual([{ mw: 10, price: '1.25', reference: '1' }]);
  });

  test('never takes a missing price for 0', () => {
    expect(month(/<price.amount>.*/, '')).toMatchObject([{ price: '' }]);
  });

  test.each([
    [month, '>1.25<', '>1,25<', /^A42 .*"1,25" is not a number/],
    [month, '>P1M<', '>P1D<', /^A49 .*Position 2 is missing/],
    [month, '2027-03-31T22:00Z', '2027-03-31T23:00Z', /^A04/],
    [month, '2027-02-28T23:00Z', '2027-02-30T23:00Z', /^A04 .*not a time/],
    [month, '>MWH<', '>MAW<', /^A59 .*EUR\/MWh/],
    [month, '<blockBid>A02</blockBid>', '', /^A69/],
    [month, /Bid_TimeSeries/g, 'BidTimeSeries', /^A94/],
    [month, /<Bid_TimeSeries>.*<\/Bid_TimeSeries>/s, '$&$&', /^A55/],
    [month, /<Period>.*<\/Period>/s, '$&$&', /^A04 .*Two periods/],
    [block, '>10<', '>11<', /^A42 .*block/],
    [block, /(?<=position>3<\/position>\s*<quantity>)10/, '0', /^A59 .*follow each other/],
  ])('is rejected with its cause (%#)', (read, from, to, cause) =>
    expect(rejectionOf(() => read(from, to))).toMatch(cause),
  );
});
