import type { billingRoutes } from '../../shared/api/routes/billing';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { correctInvoice } from './correction';
import { previewBilling } from './preview';
import { runBilling } from './run';

export function billingHandlers(context: Context): ApiHandlers<typeof billingRoutes> {
  return {
    previewBilling: ({ caller, query }) => previewBilling(context, caller.user, query),
    runBilling: ({ caller }) => runBilling(context, caller.user),
    correctInvoice: ({ caller, params, body }) =>
      correctInvoice(context, caller.user, params.invoiceId, body),
  };
}
