import { generatedBook } from './generated-book';
import { medianMs, msText, type Measurement } from './measure';

const MOST_MS = 5;

export function dailyBook(): Measurement[] {
  return ['at-si-2010 AT-SI', 'cz-at-2010 CZ-AT', 'eu-har DE-CH'].map((border) => {
    const { run } = generatedBook(`${border} 2027-03-10`, 3_000);
    const [ms = NaN] = medianMs([run], { warmUp: 100, timed: 101 });
    return {
      what: `3,000 bids, daily, ${border.split(' ')[0]!}`,
      target: `under ${MOST_MS} ms`,
      measured: msText(ms),
      isMet: ms < MOST_MS,
    };
  });
}
