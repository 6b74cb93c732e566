import { marketDay } from '../../shared/calendar/market-time';
import { findBorder } from '../borders/border';
import { lockBooksOn } from '../participants/obligations';
import type { Context } from '../platform/context';
import { type Duty, type Task, transactionTask } from '../platform/sweeper';
import { lockRights } from '../rights/ledger';
import { repriceYear } from './pricing';

interface CappedYear {
  borderId: string;
  year: number;
}

/** The cap grows with each auction's income. Once a day is enough for billing, and spares holders a notice an auction. */
export function repriceCappedYears({ databases: { deadlines }, clock }: Context): Duty {
  let foundOn = '';
  let due = new Set<CappedYear>();

  function taskFor(capped: CappedYear): Task {
    const { borderId, year } = capped;
    const task = transactionTask(deadlines, `reprice ${borderId} for ${year}`, async (transaction) => {
      await lockBooksOn(transaction, await findBorder(transaction, borderId));
      await lockRights(transaction, borderId);
      await repriceYear(transaction, borderId, year, await clock.now(transaction));
    });
    return { ...task, run: () => task.run().then(() => void due.delete(capped)) };
  }

  return async () => {
    const today = marketDay(await clock.now(deadlines)).toString();
    if (today !== foundOn) {
      due = new Set(
        await deadlines.$queryRaw<CappedYear[]>`
          SELECT DISTINCT "borderId", left(month, 4)::int AS year
          FROM "Compensation" cut JOIN "Curtailment" cause ON cause.id = "curtailmentId"
          WHERE settlement = 'spread-capped'
            AND NOT EXISTS (SELECT FROM "BilledItem" WHERE key = 'curtailment ' || cut.id)`,
      );
      foundOn = today;
    }
    return [...due].map(taskFor);
  };
}
