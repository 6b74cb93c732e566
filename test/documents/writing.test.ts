import { describe, expect, test } from 'vitest';
import { type ApiBid, fromApiBid } from '../../shared/api/ladders';
import { specify } from '../../shared/auction/specification';
import { readBids } from '../../shared/entsoe/read-bids';
import { readDocument } from '../../shared/entsoe/read-document';
import { writeAllocation, writePublicResult, writeSpecification } from '../../shared/entsoe/write-auction';
import { writeBidDocument } from '../../shared/entsoe/write-bids';
import { writeRights } from '../../shared/entsoe/write-rights';
import { auctionOf } from '../support/auctions';
import { AREAS, hasSchemas, textsOf, valid } from '../support/documents';

const traderEic = '99XTEST-A000000A';
const heading = {
  id: 'D1',
  revision: 1,
  createdAt: 1e12 + 7,
  officeEic: '10XAT-APG------Z',
  outArea: AREAS.CZ,
  inArea: AREAS.AT,
};
const bidHeading = { ...heading, traderEic, auctionId: 'A-1', version: '7:1' } as const;
const withoutReference = (bids: ApiBid[]) =>
  bids.map(({ reference: _, ...bid }) => JSON.stringify(bid, Object.keys(bid).sort())).sort();

describe.each([
  ['2027-03-28', 23, '2027-03-27T23:00Z', '2027-03-28T22:00Z'],
  ['2027-10-31', 25, '2027-10-30T22:00Z', '2027-10-31T23:00Z'],
  ['2027-03', 1, '2027-02-28T23:00Z', '2027-03-31T22:00Z'],
  ['2027-Q4', 1, '2027-09-30T22:00Z', '2027-12-31T23:00Z'],
  ['2028', 1, '2027-12-31T23:00Z', '2028-12-31T23:00Z'],
])('delivery %s', (delivery, periods, start, end) => {
  const each = <T>(make: (index: number) => T) => Array.from({ length: periods }, (_, index) => make(index));
  const auction = auctionOf('eu-har', 'CZ-AT', delivery, { offeredMw: each((index) => 100 + index) });
  const inHour = (index: number) => (periods > 1 ? { hour: index + 1 } : {});
  const bids: ApiBid[] = [
    ...each((index) => ({ ...inHour(index), mw: 10 + index, price: `${index}.07` })),
    { ...inHour(periods - 1), mw: 3, price: '1250.00' },
    { ...inHour(3), mw: 4, price: '0.00', allOrNothing: true },
    ...(periods > 1
      ? [{ hour: 2, lastHour: 5, mw: 6, price: '2.50' }, { product: 'base', mw: 7, price: '0.30' } as const]
      : []),
  ];

  test.each(['7:0', '7:1'] as const)('bids survive version %s', (version) => {
    const xml = valid(writeBidDocument({ ...bidHeading, version }, specify(auction), bids.map(fromApiBid)));
    expect([new Set(textsOf(xml, 'start')), new Set(textsOf(xml, 'end'))]).toEqual([
      new Set([start]),
      new Set([end]),
    ]);
    expect(withoutReference(readBids(readDocument(xml), specify(auction), heading))).toEqual(
      withoutReference(bids),
    );
  });

  test("the office's documents are valid, and have a figure for each period", () => {
    const turnout = { bidders: 0, winners: 0 };
    const result = {
      ...turnout,
      auctionId: auction.id,
      publishedAt: auction.closesAt,
      rulesVersion: 1,
      congestionIncome: '21900000.00',
      periods: each((index) => ({
        ...turnout,
        offeredMw: 100,
        requestedMw: 150,
        allocatedMw: 99,
        price: `${index}.50`,
      })),
    };
    const outcome = {
      status: 'accepted',
      clearingPrice: null,
      amount: '0.00',
      reasonCode: '',
      reason: '<\u0001&'.repeat(300),
    } as const;
    const cleared = bids.map((bid) => ({
      ...bid,
      ...outcome,
      allocatedMw: bid.mw,
      rank: null,
      rankedMw: bid.mw,
    }));
    const award = { auctionId: auction.id, version: 1, allocatedMw: [], amount: '0.00', bids: cleared };
    const allocation = { auction, result, award, traderEic, agreementId: 'R1', bidDocument: heading };
    const prices = each((index) => `${index}.50`);
    expect(textsOf(valid(writeSpecification(heading, auction)), 'quantity')).toEqual(
      auction.offeredMw.map(String),
    );
    expect(textsOf(valid(writePublicResult(heading, auction, result)), 'price.amount')).toEqual([
      ...prices,
      '21900000.00',
    ]);
    expect(
      textsOf(valid(writeAllocation(heading, allocation)), 'amount_Price.amount').slice(0, periods),
    ).toEqual(prices);

    const [from, to] = [Date.parse(start) / 3_600_000, Date.parse(end) / 3_600_000];
    const right = {
      id: 'R1',
      auctionId: null,
      class: auction.horizon,
      firstHour: from,
      pricesCents: [250],
      paidUntilHour: from,
      priceUnit: 'EUR/MWh',
      curtailments: [],
    } as const;
    const held = new Array<number>(to - from).fill(8);
    const rights = valid(
      writeRights(heading, { holderEic: traderEic, span: { from, to }, rights: [{ ...right, held }] }),
    );
    expect([textsOf(rights, 'quantity'), textsOf(rights, 'end'), textsOf(rights, 'code')]).toEqual([
      each(() => '8'),
      [end, end],
      ['A75'],
    ]);
    const secured = [{ ...right, held, isSecured: true }];
    const usable = writeRights(heading, { holderEic: traderEic, span: { from, to }, rights: secured });
    expect([textsOf(usable, 'code'), textsOf(usable, 'value')]).toEqual([[], ['A02']]);
  });
});

test('a specification shows maintenance in its curve, and has none before the offer', () => {
  const maintenance = [{ from: '2027-03-01T23:00:00Z', to: '2027-03-02T23:00:00Z', offeredMw: 40 }];
  const xml = valid(
    writeSpecification(heading, auctionOf('cz-at-2010', 'CZ-AT', '2027-03', { maintenance })),
  );
  expect([textsOf(xml, 'position'), textsOf(xml, 'quantity')]).toEqual([
    ['1', '25', '49'],
    ['100', '40', '100'],
  ]);
  expect(
    valid(writeSpecification(heading, auctionOf('cz-at-2010', 'CZ-AT', '2027', { offerStatus: 'none' }))),
  ).not.toContain('<Point>');
});

test('references stay text, and each series has an id of its own', () => {
  const specification = specify(auctionOf('sk-hu-2004', 'SK-HU', '2027-03'));
  const references = ['007', '=1+1', 'a <b> & "c"', undefined, '1', '007'];
  const xml = valid(
    writeBidDocument(
      bidHeading,
      specification,
      references.map((reference) => fromApiBid({ mw: 1, price: '1.00', reference })),
    ),
  );
  expect(readBids(readDocument(xml), specification, heading).map(({ reference }) => reference)).toEqual([
    '007',
    '=1+1',
    'a <b> & "c"',
    '2',
    '1',
    '3',
  ]);
  expect(textsOf(xml, 'price_Measurement_Unit.name')[0]).toBe('MAW');
});

test.skipIf(!hasSchemas)('the schemas do judge', () => {
  const xml = writeSpecification(heading, auctionOf('cz-at-2010', 'CZ-AT', '2027'));
  expect(() => valid(xml.replace('>A51<', '>Q51<'))).toThrow('Q51');
});
