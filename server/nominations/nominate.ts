import { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { Counterpart, NewNomination, NominationDay } from '../../shared/api/nominations';
import { directionLabel } from '../../shared/auction/title';
import { dayLabel, timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { isPartyEic } from '../../shared/participants/eic';
import { spanOfDay } from '../../shared/rights/hours';
import { firstShortfall, shortfallRemedy, shortfallText } from '../../shared/rights/ledger';
import { sumMw, withThousands } from '../../shared/units/quantities';
import { capitalised } from '../../shared/wording';
import { requireTrader } from '../access/roles';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { officesOf } from '../participants/store';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { lockRights } from '../rights/ledger';
import { nominationDay, requireHours } from './day';
import { requireRules } from './rules';

type Schedule = NominationDay['schedules'][number];
type Sent = NewNomination['schedules'][number];

function counterpartFor(
  { counterpart, mayNameCounterpart }: NominationDay,
  eic = counterpart.eic,
): Counterpart {
  if (eic === counterpart.eic) return counterpart;
  if (!mayNameCounterpart) {
    const known = `${counterpart.name ?? ''} (${counterpart.eic})`;
    throw new InputError(
      'counterpartEic',
      `In that month it is ${known}. Another one needs a 1:1 partnership`,
    );
  }
  if (!isPartyEic(eic))
    throw new InputError('counterpartEic', `"${eic}" is not a party's EIC code. Check each character`);
  return { eic, name: null };
}

function requireInTime({ kind, deadline }: Schedule, day: Temporal.PlainDate, now: number): void {
  if (now < Date.parse(deadline)) return;
  throw new Refusal(
    'deadline-passed',
    `${capitalised(kind)} rights for ${dayLabel(day)} could be nominated until ${timeLabel(Date.parse(deadline))}. What stood then can no longer be changed.`,
  );
}

function requireLatest({ kind, standing }: Schedule, { baseVersion }: Sent): void {
  if (baseVersion === (standing?.version ?? 0)) return;
  const stands = standing
    ? `Version ${standing.version} of the ${kind} nomination stands, from ${standing.submittedBy ?? 'a reduction'} on ${timeLabel(Date.parse(standing.receivedAt))}`
    : `No ${kind} nomination stands`;
  throw new Refusal(
    'version-conflict',
    `${stands}. Yours was made from another version. Look at that one first.`,
  );
}

function requireHeld(
  { kind, paidMw, promisedMw, resellingMw }: Schedule,
  { mw }: Sent,
  firstHour: number,
): void {
  const shortfall = firstShortfall(firstHour, paidMw, mw);
  if (!shortfall) return;
  const promised = promisedMw[shortfall.hour - firstHour] ?? 0;
  const unpaid =
    promised > 0 ? ` Another ${withThousands(promised)} MW are only promised until they are paid for.` : '';
  const resold = resellingMw[shortfall.hour - firstHour] ? ' Your pending resales count as gone.' : '';
  throw new Refusal(
    'not-enough-capacity',
    `${shortfallText(shortfall)}.${unpaid}${resold} The ${kind} nomination is above the holding, so nothing is taken. ${shortfallRemedy(shortfall)}.`,
  );
}

/** Call it under `lockRights`, with the time that was read after that. */
export async function takeNomination(
  transaction: Queries,
  { user, now }: { user: User; now: number },
  input: NewNomination,
): Promise<NominationDay> {
  const holderId = requireTrader(user);
  const { direction } = input;
  const day = Temporal.PlainDate.from(input.day);
  const firstHour = spanOfDay(day).from;
  const asked = { rules: await requireRules(transaction, direction), direction, day };
  const { border } = asked.rules;
  const before = await nominationDay(transaction, asked, user.company);
  const counterpart = counterpartFor(before, input.counterpartEic);
  const changes = input.schedules.filter((sent, index) => {
    const schedule = before.schedules.find(({ kind }) => kind === sent.kind);
    if (!schedule)
      throw new InputError(`schedules[${index}].kind`, `${border.id} has no ${sent.kind} rights`);
    requireHours(`schedules[${index}].mw`, sent.mw, day);
    // So a request whose reply was lost can be sent again, even after the deadline.
    const { standing } = schedule;
    if (standing?.counterpart.eic === counterpart.eic && standing.mw.join() === sent.mw.join()) return false;
    requireInTime(schedule, day, now);
    requireLatest(schedule, sent);
    if (before.hindrances.length > 0 && sumMw(sent.mw) > 0) {
      throw new Refusal('condition-not-met', `${before.hindrances.join('. ')}.`);
    }
    requireHeld(schedule, sent, firstHour);
    return standing !== null || sumMw(sent.mw) > 0;
  });
  if (changes.length === 0) return before;

  await transaction.nominationVersion.createMany({
    data: changes.map(({ kind, baseVersion, mw }) => ({
      holderId,
      direction,
      firstHour,
      kind,
      version: baseVersion + 1,
      mw,
      counterpartEic: counterpart.eic,
      counterpartName: counterpart.name,
      receivedAt: new Date(now),
      submittedById: user.id,
    })),
  });
  for (const { kind, baseVersion, mw } of changes) {
    await audit(transaction, {
      at: now,
      by: user,
      action: 'nomination.submitted',
      subject: `${directionLabel(direction)}, ${dayLabel(day)}`,
      borderId: border.id,
      details: { rights: kind, version: baseVersion + 1, energy: `${withThousands(sumMw(mw))} MWh` },
    });
  }
  await tellCompanies(transaction, [holderId, ...officesOf(border)], 'rights');
  return nominationDay(transaction, asked, user.company);
}

export async function nominate(
  { databases, clock }: Context,
  user: User,
  input: NewNomination,
): Promise<NominationDay> {
  requireTrader(user);
  return databases.general.$transaction(async (transaction) => {
    await lockRights(transaction, input.direction);
    return takeNomination(transaction, { user, now: await clock.now(transaction) }, input);
  });
}
