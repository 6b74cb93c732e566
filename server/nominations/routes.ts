import { Temporal } from 'temporal-polyfill';
import type { nominationRoutes } from '../../shared/api/routes/nominations';
import { requireParticipant } from '../access/roles';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { proposeDailyOffer } from './daily-offer';
import { nominationDay } from './day';
import { nextDeadlines, setNominationDeadline } from './deadline';
import { listNominations } from './listing';
import { nominate } from './nominate';
import { requireRules } from './rules';
import { setCapacity } from './set-capacity';

export function nominationHandlers(context: Context): ApiHandlers<typeof nominationRoutes> {
  const { general } = context.databases;
  return {
    listNominations: ({ caller, query }) => listNominations(general, caller.user, query),
    async getNominationDay({ caller: { user }, query: { direction, day } }) {
      requireParticipant(user);
      const rules = await requireRules(general, direction);
      return nominationDay(general, { rules, direction, day: Temporal.PlainDate.from(day) }, user.company);
    },
    nominate: ({ caller, body }) => nominate(context, caller.user, body),
    getNominationDeadlines: async ({ params }) =>
      nextDeadlines(general, params.borderId, await context.clock.now(general)),
    setNominationDeadline: ({ caller, params, body }) =>
      setNominationDeadline(context, caller.user, params.borderId, body.time),
    setCapacity: ({ caller, body }) => setCapacity(context, caller.user, body),
    getDailyOffer: ({ caller, query }) => proposeDailyOffer(context, caller.user, query),
  };
}
