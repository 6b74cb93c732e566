import type { borderRoutes } from '../../shared/api/routes/borders';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { listBorders, listOffices } from './listing';
import { changeBorder, createBorder, removeBorder } from './set-up';

export function borderHandlers(context: Context): ApiHandlers<typeof borderRoutes> {
  const { general } = context.databases;
  return {
    listOffices: ({ query }) => listOffices(general, query),
    listBorders: ({ caller, query }) => listBorders(general, caller?.user, query),
    createBorder: ({ caller, body }) => createBorder(context, caller.user, body),
    changeBorder: ({ caller, params, body }) => changeBorder(context, caller.user, params.borderId, body),
    async removeBorder({ caller, params }) {
      await removeBorder(context, caller.user, params.borderId);
    },
  };
}
