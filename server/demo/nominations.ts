import { randomUUID } from 'node:crypto';
import type { User } from '../../shared/api/accounts';
import { FIRST_YEAR } from '../../shared/calendar/delivery';
import { MINUTE_MS, marketDay, marketInstant, marketOffsetMs } from '../../shared/calendar/market-time';
import { firstOpenDay, nominationDeadline } from '../../shared/nominations/deadlines';
import { isSetByOperator, kindsUnder, type NominationKind } from '../../shared/nominations/terms';
import { paidAndPromised } from '../../shared/nominations/use';
import { hourAt, startOf } from '../../shared/rights/hours';
import { borderOf, directionsOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { sumMw } from '../../shared/units/quantities';
import { lapseUnused } from '../nominations/lapse';
import { findRules, type NominationRules } from '../nominations/rules';
import { byHolder, ofKind, type StoredNomination } from '../nominations/store';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { findRights, lockRights } from '../rights/ledger';
import { diceFor } from './dice';
import type { Cast } from './generated-auction';
import { SERIES } from './series';

// Beyond what the auctions usually sell, so that something is left for intraday.
const HEADROOM = 1.2;
const SET_DEADLINE = '08:00';
const NIGHT_HOURS = 6;
const LONG_TERM_DAYS_AT_ONCE = 28;
const SENT_EARLY_MS = 40 * MINUTE_MS;

const NOMINATED = SERIES.filter(({ rulebook }) => readRulebook(rulebook).nominations);

async function prepareBorders(transaction: Queries): Promise<void> {
  const soldMw = (of: string): number =>
    sumMw(NOMINATED.filter(({ direction }) => direction === of).map(({ usualOfferMw }) => usualOfferMw));
  await transaction.standingCapacity.createMany({
    data: NOMINATED.flatMap(({ direction }) =>
      directionsOf(direction).map((each) => ({
        direction: each,
        mw: Math.round(((soldMw(each) || soldMw(direction)) * HEADROOM) / 10) * 10,
      })),
    ),
    skipDuplicates: true,
  });
  await transaction.nominationDeadline.createMany({
    data: NOMINATED.flatMap(({ rulebook, direction }) => {
      const terms = readRulebook(rulebook).nominations;
      const set = { borderId: borderOf(direction), firstDay: `${FIRST_YEAR}-01-01`, time: SET_DEADLINE };
      return terms && isSetByOperator(terms) ? set : [];
    }),
    skipDuplicates: true,
  });
}

interface Schedules {
  rules: NominationRules;
  direction: string;
  kind: NominationKind;
}

/** For every day whose deadline has passed. On most, all is used; on some, the night is left to lapse. */
async function pastNominations(
  transaction: Queries,
  { rules, direction, kind }: Schedules,
  traders: readonly User[],
  now: number,
): Promise<StoredNomination[]> {
  const to = hourAt(marketInstant(firstOpenDay(rules, kind, now)));
  const where = {
    direction,
    class: kind === 'daily' ? kind : { notIn: ['daily' as const, 'intraday' as const] },
  };
  const { firstHour: from } = (await transaction.right.aggregate({ where, _min: { firstHour: true } }))._min;
  if (from === null || from >= to) return [];
  const rights = byHolder(ofKind(await findRights(transaction, { from, to }, where), kind));
  const holders = traders.map((user) => ({
    user,
    paid: paidAndPromised({ from, to }, rights.get(user.company.id) ?? []).paid,
  }));
  const dice = diceFor(`${direction} ${kind}`);
  const nominations: StoredNomination[] = [];
  // Temporal is too slow for each day of a year, so long-term rights are nominated some days at a time.
  const daysAtOnce = kind === 'daily' ? 1 : LONG_TERM_DAYS_AT_ONCE;
  let receivedAt = new Date(0);
  for (let firstHour = from, days = 0; firstHour < to; days++) {
    if (days % daysAtOnce === 0) {
      receivedAt = new Date(nominationDeadline(rules, kind, marketDay(startOf(firstHour))) - SENT_EARLY_MS);
    }
    const shiftMs = marketOffsetMs(startOf(firstHour)) - marketOffsetMs(startOf(firstHour + 24));
    const endHour = firstHour + 24 + hourAt(shiftMs);
    for (const { user, paid } of holders) {
      const mw = Array.from(paid.subarray(firstHour - from, endHour - from));
      if (dice.chance(0.2)) mw.fill(0, 0, NIGHT_HOURS);
      if (sumMw(mw) === 0) continue;
      const { id: holderId, eic: counterpartEic, name: counterpartName } = user.company;
      const sender = { holderId, counterpartEic, counterpartName, submittedById: user.id, reason: null };
      nominations.push({
        id: randomUUID(),
        direction,
        firstHour,
        kind,
        version: 1,
        mw,
        receivedAt,
        ...sender,
      });
    }
    firstHour = endHour;
  }
  return nominations;
}

export async function seedNominations({ databases, clock }: Context, cast: Cast): Promise<void> {
  await databases.general.$transaction(async (transaction) => {
    const now = await clock.now(transaction);
    await prepareBorders(transaction);
    for (const direction of new Set(NOMINATED.map((series) => series.direction))) {
      await lockRights(transaction, direction);
      const rules = await findRules(transaction, direction);
      if (!rules) continue;
      const rows: StoredNomination[] = [];
      for (const kind of kindsUnder(rules.terms)) {
        rows.push(
          ...(await pastNominations(
            transaction,
            { rules, direction, kind },
            [cast.newcomer, ...cast.rivals],
            now,
          )),
        );
      }
      // As one JSON parameter, since `createMany` would inspect every figure.
      await transaction.$executeRaw`
        INSERT INTO "NominationVersion"
        SELECT * FROM jsonb_populate_recordset(NULL::"NominationVersion", ${JSON.stringify(rows)}::jsonb)`;
      await lapseUnused(transaction, direction, now);
    }
  });
}
