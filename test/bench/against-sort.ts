import { generatedBook } from './generated-book';
import { medianMs, msText, type Measurement } from './measure';

const MOST_TIMES = 3;

const AUCTIONS = {
  'reduce (at-si-2010)': 'at-si-2010 AT-SI 2027-03-10',
  'bid limit (cz-at-2010)': 'cz-at-2010 CZ-AT 2027-03-10',
  'cap (at-ch-2010)': 'at-ch-2010 AT-CH 2027-03',
  'stop (sk-hu-2004)': 'sk-hu-2004 SK-HU 2027-03',
  'equal split (eu-har)': 'eu-har DE-CH 2027-03-10',
};

export function againstSort(): Measurement[] {
  return Object.entries(AUCTIONS).map(([rule, auction]) => {
    const { bids, run } = generatedBook(auction, 100_000);
    const sort = () => bids.toSorted((a, b) => b.priceCents - a.priceCents || a.receivedAt! - b.receivedAt!);
    const [clearMs = NaN, sortMs = NaN] = medianMs([run, sort], { warmUp: 5, timed: 15 });
    return {
      what: `100,000 bids, ${rule}`,
      target: `at most ${MOST_TIMES} × a sort`,
      measured: `${(clearMs / sortMs).toFixed(2)} × (${msText(clearMs)} against ${msText(sortMs)})`,
      isMet: clearMs <= MOST_TIMES * sortMs,
    };
  });
}
