import type { arrearsRoutes } from '../../shared/api/routes/arrears';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { chargeDamages, getDamages } from './damages';
import { listDefaults } from './default-listing';
import { confirmDefault, dismissDefault, previewDefault } from './defaults';
import { answerDispute, disputeInvoice, listDisputes } from './disputes';
import { listGuaranteeDuties } from './guarantee-duty';
import { chargeInterest, listOverdue } from './overdue';

export function arrearsHandlers(context: Context): ApiHandlers<typeof arrearsRoutes> {
  const { general } = context.databases;
  return {
    listOverdue: ({ caller, query }) => listOverdue(context, caller.user, query),
    chargeInterest: ({ caller, body }) => chargeInterest(context, caller.user, body.invoiceIds),
    listDefaults: ({ caller, query }) => listDefaults(general, caller.user, query),
    previewDefault: ({ caller, params, query }) =>
      previewDefault(context, caller.user, params.defaultId, query.extent),
    confirmDefault: ({ caller, params, body }) =>
      confirmDefault(context, caller.user, params.defaultId, body),
    dismissDefault: ({ caller, params, body }) =>
      dismissDefault(context, caller.user, params.defaultId, body.reason),
    getDamages: ({ caller, params }) => getDamages(context, caller.user, params.defaultId),
    chargeDamages: ({ caller, params, body }) => chargeDamages(context, caller.user, params.defaultId, body),
    listGuaranteeDuties: ({ caller, query }) => listGuaranteeDuties(general, caller.user, query),
    listDisputes: ({ caller, query }) => listDisputes(general, caller.user, query),
    disputeInvoice: ({ caller, params, body }) =>
      disputeInvoice(context, caller.user, params.invoiceId, body.grounds),
    answerDispute: ({ caller, params, body }) => answerDispute(context, caller.user, params.invoiceId, body),
  };
}
