import type { NominationKind } from '../../shared/nominations/terms';
import type { Market, UserName } from './server';

/** Without one, nobody can nominate on the Slovenian or the Czech border. */
export async function giveBalanceGroups(market: Market) {
  await market.sql(`
    INSERT INTO "BalanceGroup" ("companyId", "borderId", "firstMonth", name, eic)
    SELECT "companyId", "borderId", '2000-01', 'Test balance group', '99XTEST-GROUP000' FROM "Admission"
    ON CONFLICT DO NOTHING`);
}

/** Replaces whatever stands, with one figure for all hours or one for each. */
export async function nominate(
  market: Market,
  user: UserName,
  { direction, day, kind = 'long-term' }: { direction: string; day: string; kind?: NominationKind },
  mw: number | number[],
) {
  await giveBalanceGroups(market);
  const { schedules } = await market[user].call('getNominationDay', { query: { direction, day } });
  const { standing, paidMw } = schedules.find((schedule) => schedule.kind === kind)!;
  const schedule = {
    kind,
    baseVersion: standing?.version ?? 0,
    mw: Array.isArray(mw) ? mw : paidMw.map(() => mw),
  };
  return market[user].call('nominate', { body: { direction, day, schedules: [schedule] } });
}
