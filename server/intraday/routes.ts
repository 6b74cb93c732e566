import type { intradayRoutes } from '../../shared/api/routes/intraday';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { getDay } from './day';
import { listRequests, listSchedules, listStandings } from './listing';
import { cancelSession, rejectRequest } from './interventions';
import { requestIntraday, withdrawRequest } from './requests';
import { sendSchedule } from './schedules';
import { takeMeasure } from './standings';
import { resume, suspend } from './suspension';

export function intradayHandlers(context: Context): ApiHandlers<typeof intradayRoutes> {
  const { general } = context.databases;
  return {
    getIntradayDay: ({ caller, query }) => getDay(context, caller.user, query),
    requestIntraday: ({ caller, body }) => requestIntraday(context, caller.user, body),
    listIntradayRequests: ({ caller, query }) => listRequests(general, caller.user, query),
    withdrawIntradayRequest: ({ caller, params }) => withdrawRequest(context, caller.user, params.requestId),
    rejectIntradayRequest: ({ caller, params, body }) =>
      rejectRequest(context, caller.user, params.requestId, body.reason),
    listIntradaySchedules: ({ caller, query }) => listSchedules(general, caller.user, query),
    sendIntradaySchedule: ({ caller, params, body }) =>
      sendSchedule(context, caller.user, params.scheduleId, body.mw),
    cancelIntradaySession: async ({ caller, params, body }) => {
      await cancelSession(context, caller.user, params.sessionId, body.reason);
    },
    suspendIntraday: async ({ caller, params, body }) => {
      await suspend(context, caller.user, params.borderId, body.reason);
    },
    resumeIntraday: async ({ caller, params }) => {
      await resume(context, caller.user, params.borderId);
    },
    listIntradayStandings: ({ caller, params, query }) =>
      listStandings(general, caller.user, params.borderId, query),
    takeIntradayMeasure: async ({ caller, params, body }) => {
      await takeMeasure(context, caller.user, params, body);
    },
  };
}
