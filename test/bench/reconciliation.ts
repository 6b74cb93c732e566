import { isDifference } from '../../shared/reconciliation/findings';
import { booksOf } from '../../shared/reconciliation/month';
import { reconcile } from '../../shared/reconciliation/reconcile';
import { rowsOf } from '../../shared/reconciliation/rows';
import { priceText } from '../../shared/units/quantities';
import {
  bankLineOf,
  factsOf,
  invoiceLineOf,
  invoiceOf,
  MARCH,
  movementOf,
  rightOf,
} from '../support/reconciliation';
import { type Measurement, medianMs, msText } from './measure';

const [LINES, MOST_MS, MOST_RATIO] = [10_000, 200, 12];
const [HOURS, RIGHTS_AN_INVOICE, WRONG_EVERY] = [24, 25, 100];

const instant = (hour: number): string => new Date(Date.parse(MARCH.from) + hour * 3_600_000).toISOString();

/** Daily rights with a line for each hour. One line in a hundred has a wrong price, and each invoice is on a statement. */
function monthOf(lineCount: number) {
  const days = Array.from({ length: Math.ceil(lineCount / HOURS) }, (_, index) => {
    const [id, first] = [`right ${index}`, (index % RIGHTS_AN_INVOICE) * HOURS];
    const hours = Array.from({ length: Math.min(HOURS, lineCount - index * HOURS) }, (_, hour) => ({
      ...{ from: instant(first + hour), to: instant(first + hour + 1) },
      mw: 1 + ((index + hour * 7) % 40),
    }));
    const cents = (hour: number): number => 50 + ((index * 31 + hour * 17) % 900);
    const prices = Array.from({ length: HOURS }, (_, hour) => priceText(cents(hour)));
    const period = { startsAt: instant(first), endsAt: instant(first + HOURS) };
    return {
      right: rightOf({ id, title: `Auction ${index}`, class: 'daily', prices, ...period }),
      movement: movementOf({ rightId: id, runs: hours }),
      lines: hours.map((run, hour) => {
        const price = priceText(cents(hour) + Number((index * HOURS + hour) % WRONG_EVERY === 0));
        return invoiceLineOf({ ...run, rightId: id, hours: 1, price });
      }),
    };
  });
  const invoices = Array.from({ length: Math.ceil(days.length / RIGHTS_AN_INVOICE) }, (_, index) => {
    const own = days.slice(index * RIGHTS_AN_INVOICE, (index + 1) * RIGHTS_AN_INVOICE);
    const invoice = invoiceOf(
      index + 1,
      own.flatMap(({ lines }) => lines),
    );
    return {
      ...invoice,
      settlements: [{ kind: 'payment', text: '', valueOn: invoice.dueOn, amount: invoice.gross }],
    };
  });
  const facts = factsOf(invoices, {
    rights: days.map(({ right }) => right),
    movements: days.map(({ movement }) => movement),
  });
  const statement = invoices.map(({ dueOn, gross, reference }) => bankLineOf(dueOn, `-${gross}`, reference));
  return () => {
    const found = rowsOf(reconcile(booksOf(facts, statement).books)).filter(({ finding }) =>
      isDifference(finding),
    );
    if (found.length !== lineCount / WRONG_EVERY) throw new Error(`It found ${found.length} differences`);
  };
}

/** From the API's replies to the sheet's rows: recomputing, matching the statement, pairing and explaining. */
export function reconciliation(): Measurement[] {
  const [ms, tenfoldMs] = medianMs([monthOf(LINES), monthOf(10 * LINES)], { warmUp: 2, timed: 7 }) as [
    number,
    number,
  ];
  const ratio = tenfoldMs / ms;
  return [
    {
      what: 'Reconciling 10,000 lines',
      target: `under ${MOST_MS} ms`,
      measured: msText(ms),
      isMet: ms < MOST_MS,
    },
    {
      what: 'Reconciling ten times as many',
      target: `at most ${MOST_RATIO} times as long`,
      measured: `${ratio.toFixed(1)} times (${msText(tenfoldMs)})`,
      isMet: ratio <= MOST_RATIO,
    },
  ];
}
