import { describe, expect, it } from 'vitest';
import { worstCaseCost } from '../../shared/auction/amounts';
import { anonymousCurve, awardTotal, turnout } from '../../shared/auction/results';
import { moneyText } from '../../shared/units/money';
import { clearText, rowOf, specificationOf } from './fixtures';

const bidsOf = (rows: string[]) => rows.map((text) => rowOf(text).bid!);

describe('amounts', () => {
  it.each([
    ['cz-at-2010 CZ-AT 2027-10', 10, '1.00', '7450.00'],
    ['cz-at-2010 CZ-AT 2027-03', 10, '1.00', '7430.00'],
    ['cz-at-2010 CZ-AT 2027', 500, '5.00', '21900000.00'],
    // 23 weekdays, of which Easter Monday is a holiday in Austria and nothing to eu-har.
    ['at-si-2010 AT-SI 2027-03 peak', 10, '1.00', '2640.00'],
    ['eu-har DE-CH 2027-03 peak', 10, '1.00', '2760.00'],
    ['eu-har DE-CH 2027-03 off-peak', 10, '1.00', '4670.00'],
    ['sk-hu-2004 SK-HU 2027-03', 10, '1.25', '12.50'],
    // 9,999,999 × 99,999 × 8,784 cents is close to where a double stops counting.
    ['cz-at-2010 CZ-AT 2028', 99_999, '99999.99', '87839112816087.84'],
  ])('%s: %i MW at %s cost %s', (auction, mw, price, amount) => {
    const { results } = clearText(auction, mw, [`A ${mw}@${price}`, 'B 1@0.01']);
    expect(moneyText(results[0]!.amount)).toBe(amount);
  });

  it('keeps apart the two hours from 02:00 when summer time ends', () => {
    const { clearing, results } = clearText('cz-at-2010 CZ-AT 2027-10-31', 50, ['A 10@1 h3', 'A 20@1 h4']);
    expect(clearing.periods.map(({ allocatedMw }) => allocatedMw).slice(1, 5)).toEqual([0, 10, 20, 0]);
    expect(results.map(({ allocatedMw }) => allocatedMw)).toEqual([10, 20]);
  });

  it('has a price of 0 with no bids, and with no offer', () => {
    expect(clearText('eu-har DE-CH 2027', 50, []).clearing.periods).toMatchObject([{ priceCents: 0 }]);
    expect(clearText('at-si-2010 AT-SI 2027', 0, ['A 5@9']).clearing.periods).toMatchObject([
      { requestedMw: 5, allocatedMw: 0, priceCents: 0 },
    ]);
  });
});

describe('worstCaseCost', () => {
  it.each([
    // Of 10 × 9, 30 × 4 and 35 × 1, the second is the highest.
    ['sk-hu-2004 SK-HU 2027-03', ['A 5@1', 'A 10@9', 'A 20@4'], '120.00'],
    ['eu-har DE-CH 2027-02', ['A 10@1.5'], '10080.00'],
    // Hour 1: 10 × 9. Hour 2: 15 × 2. Hour 3: 5 × 2.
    ['at-si-2010 AT-SI 2027-03-10', ['A 10@9 h1', 'A 10@2.5 h2', 'A 5@2 h1-3'], '130.00'],
    ['eu-har DE-CH 2027', [], '0.00'],
  ])('%s %j is %s', (auction, rows, amount) => {
    expect(moneyText(worstCaseCost(specificationOf(auction, 100), bidsOf(rows)))).toBe(amount);
  });
});

describe('what is published', () => {
  const auction = 'at-si-2010 AT-SI 2027-03-10';
  const rows = ['A 5@1 h1', 'B 8@3 h1-2', 'B 4@2 h1', 'C 9@9 h99'];
  const { clearing, results } = clearText(auction, 10, rows);
  const [specification, bids] = [specificationOf(auction, 10), bidsOf(rows)];

  it('counts bidders with a valid bid, and winners', () => {
    const { periods, ...inAll } = turnout(specification, clearing, bids);
    expect(inAll).toEqual({ bidders: 2, winners: 1 });
    expect(periods.slice(1, 3)).toEqual([
      { bidders: 1, winners: 1 },
      { bidders: 0, winners: 0 },
    ]);
  });

  it("adds up one participant's award", () => {
    const { allocatedMw, amount } = awardTotal(specification, bids.slice(1, 3), results.slice(1, 3));
    expect([allocatedMw.slice(0, 3), moneyText(amount)]).toEqual([[10, 8, 0], '20.00']);
  });

  it('draws the curve in merit order, and names nobody', () => {
    expect(anonymousCurve(clearing, bids)).toEqual([
      { hour: 1, lastHour: 2, mw: 8, priceCents: 300, allocatedMw: 8 },
      { hour: 1, mw: 4, priceCents: 200, allocatedMw: 2 },
      { hour: 1, mw: 5, priceCents: 100, allocatedMw: 0 },
    ]);
  });
});
