import { entriesOf, type Ledger } from '../../addin/sheets/position/entries';
import { positionRegister } from '../../addin/sheets/position/layout';
import { diceFor } from '../../server/demo/dice';
import type { ApiRight } from '../../shared/api/rights';
import { readDelivery } from '../../shared/calendar/delivery';
import { spanOf } from '../../shared/rights/hours';
import { toRuns } from '../../shared/rights/runs';
import { medianMs, msText, type Measurement } from './measure';

const MOVEMENTS = 1_000;
const MOST_MS = 300;
const MOST_GROWTH = 12;
const KINDS = ['transfer', 'resale', 'curtailment', 'lapse'] as const;
const delivery = readDelivery('2027');
const direction = 'AT-SI';

/** One yearly right. A tenth of its movements take a block out of it; the others differ by the hour for a day. */
function ledgerOf(count: number): Ledger {
  const dice = diceFor('position');
  const { from, to } = spanOf(delivery);
  const right = { id: 'right', holder: { id: 'holder' }, direction, class: 'yearly', title: '' } as ApiRight;
  const movements = Array.from({ length: count }, (_, index): Ledger['movements'][number] => {
    const booked = {
      id: String(index),
      rightId: right.id,
      direction,
      note: '',
      causeId: null,
      bookedAt: '2026-12-01T10:00Z',
    };
    if (index === 0) return { ...booked, kind: 'award', runs: [[from, to, 100_000]] };
    const start = dice.whole(from, to - 24);
    const hourly = Array.from({ length: 24 }, () => -dice.whole(1, 9));
    return {
      ...booked,
      kind: KINDS[index % KINDS.length]!,
      runs: index % 10 === 0 ? [[start, dice.whole(start + 1, to), -1]] : toRuns(start, hourly),
    };
  });
  return { rights: [right], movements, nominations: [] };
}

/** From the movements to every row of the sheet. */
export function yearlyPosition(): Measurement[] {
  const choice = { delivery, direction, holder: undefined };
  const tasks = [MOVEMENTS, 10 * MOVEMENTS]
    .map(ledgerOf)
    .map((ledger) => () => positionRegister(choice, entriesOf(ledger), { fetchedAt: 0, dateSystem: 1900 }));
  const [ms, tenfoldMs] = medianMs(tasks, { warmUp: 2, timed: 9 }) as [number, number];
  return [
    {
      what: "A year's hourly position, 1,000 movements",
      target: `under ${MOST_MS} ms`,
      measured: msText(ms),
      isMet: ms < MOST_MS,
    },
    {
      what: 'The same with ten times the movements',
      target: `at most ${MOST_GROWTH} × as long`,
      measured: `${(tenfoldMs / ms).toFixed(1)} × (${msText(tenfoldMs)})`,
      isMet: tenfoldMs / ms <= MOST_GROWTH,
    },
  ];
}
