import type { curtailmentRoutes } from '../../shared/api/routes/curtailment';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { estimateCompensation } from './estimate';
import { issueCurtailment } from './issue';
import { listCompensation, listCurtailments } from './listing';
import { previewCurtailment } from './preview';

export function curtailmentHandlers(context: Context): ApiHandlers<typeof curtailmentRoutes> {
  const { general } = context.databases;
  return {
    previewCurtailment: ({ caller, body }) => previewCurtailment(context, caller.user, body),
    issueCurtailment: ({ caller, body }) => issueCurtailment(context, caller.user, body),
    listCurtailments: ({ caller, query }) => listCurtailments(general, caller.user, query),
    listCompensation: ({ caller, query }) => listCompensation(general, caller.user, query),
    estimateCompensation: ({ caller, query }) => estimateCompensation(context, caller.user, query),
  };
}
