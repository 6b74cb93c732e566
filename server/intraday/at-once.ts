import { dayLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { continuousGate, continuousOpening } from '../../shared/intraday/allocation';
import type { ContinuousTerms } from '../../shared/intraday/terms';
import { profileText } from '../../shared/intraday/wording';
import { hourLabel, spanOfDay } from '../../shared/rights/hours';
import { firstShortfall, shortfallRemedy, shortfallText } from '../../shared/rights/ledger';
import { notify } from '../notices/notify';
import { Refusal } from '../platform/http/problem';
import { grant } from './capacity';
import { type BorderDay, type Command, everyoneOn, record } from './command';
import { type Draft, requireCapacity, requireEachHour, requireOpen } from './checks';

/** Grants a request whole, or refuses it. It returns its id. */
export async function answerAtOnce(
  command: Command,
  terms: ContinuousTerms,
  borderDay: BorderDay,
  draft: Draft,
): Promise<string> {
  const { transaction, now } = command;
  const { direction, day } = borderDay;
  if (draft.replacesId) throw new InputError('replacesId', 'An accepted request is final. Leave this out');
  const span = spanOfDay(day);
  requireEachHour(span, draft.mw, 'day');
  const first = span.from + draft.mw.findIndex((mw) => mw > 0);
  if (first < span.from) throw new InputError('mw', 'Every amount is 0. Ask for 1 MW or more in some hour');
  const [opensAt, closesAt] = [continuousOpening(terms, day), continuousGate(terms, first)];
  requireOpen(now, hourLabel(first), { opensAt, closesAt });
  const shortfall = firstShortfall(span.from, await requireCapacity(command, borderDay), draft.mw);
  if (shortfall)
    throw new Refusal('not-enough-capacity', `${shortfallText(shortfall)}. ${shortfallRemedy(shortfall)}.`);
  const request = await transaction.intradayRequest.create({ data: { ...draft, firstHour: span.from } });
  await grant(command, [request], 'accepted');
  const [subject, capacity] = [`${direction} intraday on ${dayLabel(day)}`, profileText(1, draft.mw)];
  const entry = { action: 'intraday-request.accepted', subject, details: { capacity } } as const;
  await record(command, entry, await everyoneOn(command));
  await notify(transaction, {
    to: [draft.companyId],
    at: now,
    kind: 'intraday-acceptance',
    title: `Accepted: ${subject}`,
    text: `Your company has ${capacity}, free of charge. It counts as nominated.`,
  });
  return request.id;
}
