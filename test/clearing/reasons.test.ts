import { describe, expect, it } from 'vitest';
import { OUTCOME_CODES } from '../../shared/auction/outcome';
import { clearText } from './fixtures';

const MONTH = 'cz-at-2010 CZ-AT 2027-03';
const DAY = 'at-si-2010 AT-SI 2027-03-10';
const CAPPED = 'at-ch-2010 AT-CH 2027-03';
const SHARED = 'eu-har DE-CH 2027-03';
const WHOLE = 'at-si-2010 SI-AT 2027-03';
const STOPS = 'sk-hu-2004 SK-HU 2027-03';

const CAP = 'the dominance cap allows a bidder and its related companies';

// The auction, its offer and its bids; then the code and the sentence of the last bid.
// prettier-ignore
const REASONS: [string, number, string, string, string][] = [
  [MONTH, 100, 'A 60@9, B 40@5', 'served',
    'Accepted in full: requests of 100 MW fit the 100 MW offered, so the price is 0.00'],
  [MONTH, 100, 'A 70@5, B 40@9.5', 'served', 'Accepted in full: 9.50 is above the clearing price of 5.00'],
  [MONTH, 100, 'A 60@9, C 1@1, B 40@5', 'served', 'Accepted in full: it fitted at the clearing price of 5.00'],
  [MONTH, 100, 'A 80@250, B 30@200', 'reduced-to-rest', 'Reduced to 20 of 30 MW: only 20 MW were left at 200.00'],
  [MONTH, 100, 'A 99@9, B 30@2', 'reduced-to-rest', 'Reduced to 1 of 30 MW: only 1 MW was left at 2.00'],
  [MONTH, 100, 'A 100@9, B 30@2', 'nothing-left', 'Not served: 2.00 is below the clearing price of 9.00'],
  [MONTH, 100, 'A 100@9, B 30@9', 'nothing-left', 'Not served: earlier bids at 9.00 took the last MW'],
  [MONTH, 0, 'A 5@9', 'nothing-left', 'Not served: no capacity was offered'],

  [DAY, 50, 'A 50@9 h7, B 5@2 h7', 'nothing-left', 'Not served: 2.00 is below the clearing price of 9.00 in hour 7'],
  [DAY, 50, 'B 10@5 h2-4', 'served', "Accepted in full in hours 2 to 4: it pays each hour's clearing price, 0.00"],
  [DAY, 50, 'A 50@2 h9, B 10@5 hpeak', 'served',
    "Accepted in full in the peak hours: it pays each hour's clearing price, from 0.00 to 2.00"],
  [DAY, 50, 'A 30@9 h3, B 40@5 h2-4', 'reduced-to-rest',
    'Reduced to 20 of 40 MW in hours 2 to 4: only 20 MW were left in hour 3 at 5.00'],
  [DAY, 50, 'A 50@9 h24, B 40@5 hoff-peak', 'nothing-left',
    'Not served in the off-peak hours: 5.00 is below the clearing price of 9.00 in hour 24'],

  [WHOLE, 100, 'A 70@9, C 30@1, B 50@7 whole', 'all-or-nothing-passed-over',
    'Not served: it asks for all of 50 MW or nothing, and only 30 MW were left at 7.00'],
  [STOPS, 100, 'A 80@9, B 25@7', 'did-not-fit',
    'Not served: it asks for 25 MW, only 20 MW were left at 7.00, and this auction serves no bid in part'],
  [STOPS, 100, 'A 80@9, B 25@7, C 5@6', 'auction-ended',
    'Not served: a bid ahead of it did not fit into the last 20 MW, which ended the auction at a clearing price of 9.00'],

  [CAPPED, 100, 'B 50@2, A 70@9', 'trimmed-by-cap', `Reduced to 60 of 70 MW: ${CAP} 60 MW`],
  [CAPPED, 100, 'B 40@2, C 40@2, A 30@9, A 25@8', 'trimmed-by-cap',
    `Reduced to 10 of 25 MW: ${CAP} 40 MW, and their bids ahead of this one use 30 MW of that`],
  [CAPPED, 100, 'B 40@2, C 40@2, A 40@9, A 25@8', 'trimmed-by-cap',
    `Not served: ${CAP} 40 MW, and their bids ahead of this one use 40 MW of that`],
  [CAPPED, 100, 'A 95@9, B 10@2', 'served',
    'Accepted in full: after the dominance cap, requests of 70 MW fit the 100 MW offered, so the price is 0.00'],
  [CAPPED, 100, 'A 40@9, B 40@8, C 50@7', 'reduced-to-rest',
    'Reduced to 20 of 50 MW: only 20 MW were left at 7.00. The dominance cap had first trimmed it to 40 MW'],

  [SHARED, 100, 'A 80@9, B 30@5, C 15@5', 'shared-equally',
    'Reduced to 10 of 15 MW: 2 bids at 5.00 shared the last 20 MW equally'],
  [SHARED, 100, 'A 79@9, B 30@5, C 15@5', 'shared-equally',
    'Reduced to 10 of 15 MW: 2 bids at 5.00 shared the last 21 MW equally, which rounds down to 10 MW each'],
  [SHARED, 100, 'A 77@9, B 30@5, C 4@5, D 12@5', 'shared-equally',
    'Reduced to 9 of 12 MW: 3 bids at 5.00 shared the last 23 MW equally, in whole MW, and what smaller bids did not need was shared again'],
  [SHARED, 100, 'A 99@9, B 30@5, C 15@5', 'shared-equally',
    'Not served: 2 bids at 5.00 shared the last 1 MW equally, which rounds down to 0 MW each'],
  [SHARED, 100, 'A 99@9, B 30@5, C 15@5, D 1@4', 'nothing-left', 'Not served: 4.00 is below the clearing price of 5.00'],
];

describe('the reason for an outcome', () => {
  it.each(REASONS)('%s, %i MW: %s', (auction, offered, bids, reasonCode, reason) => {
    expect(clearText(auction, offered, bids.split(', ')).results.at(-1)).toMatchObject({
      reasonCode,
      reason,
    });
  });

  it('is tested for every code', () => {
    expect(new Set(['invalid', ...REASONS.map((row) => row[3])])).toEqual(new Set(OUTCOME_CODES));
  });

  it("tells each loser its own hour's price", () => {
    const { results } = clearText(DAY, 10, ['A 10@5 h1', 'B 10@1 h1', 'A 10@9 h2', 'B 10@1 h2']);
    expect([results[1], results[3]]).toMatchObject([
      { clearingPriceCents: 500, reason: 'Not served: 1.00 is below the clearing price of 5.00 in hour 1' },
      { clearingPriceCents: 900, reason: 'Not served: 1.00 is below the clearing price of 9.00 in hour 2' },
    ]);
  });
});
