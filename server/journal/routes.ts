import type { booksRoutes } from '../../shared/api/routes/books';
import { requireOfficeReader } from '../access/roles';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { closeMonth } from './closing';
import { journalCsv } from './export';
import { closedThrough } from './journal';
import { congestionIncome, trialBalance, vatSummary } from './reports';

export function booksHandlers(context: Context): ApiHandlers<typeof booksRoutes> {
  const { general } = context.databases;
  return {
    getTrialBalance: ({ caller, query }) =>
      trialBalance(general, requireOfficeReader(caller.user), query.month),
    getVatSummary: ({ caller, query }) => vatSummary(general, requireOfficeReader(caller.user), query.month),
    getCongestionIncome: ({ caller, query }) =>
      congestionIncome(general, requireOfficeReader(caller.user), query.year),
    exportJournal: ({ caller, query }) => journalCsv(general, requireOfficeReader(caller.user), query.month),
    getClosing: async ({ caller }) => ({
      closedThrough: await closedThrough(general, requireOfficeReader(caller.user)),
    }),
    closeMonth: ({ caller, body }) => closeMonth(context, caller.user, body.month),
  };
}
