import type { bankingRoutes } from '../../shared/api/routes/banking';
import { requireOfficeFinance } from '../access/finance';
import type { ApiHandlers } from '../handlers';
import { keepBooks } from '../journal/bookkeeping';
import type { Context } from '../platform/context';
import { listBankAccounts, setBankAccount } from './accounts';
import { createDebitFile, getDebitFile, listDebitFiles, returnDebit } from './debit-files';
import { previewDebits } from './due-debits';

export function bankingHandlers(context: Context): ApiHandlers<typeof bankingRoutes> {
  const { general } = context.databases;
  return {
    setBankAccount: ({ caller, params, body }) =>
      keepBooks(context, caller.user, (books) => setBankAccount(books, params.companyId, body)),
    listBankAccounts: ({ caller, query }) => listBankAccounts(general, caller.user, query),
    previewDebits: ({ caller, query }) =>
      keepBooks(context, caller.user, (books) => previewDebits(books, query.dueThrough)),
    createDebitFile: ({ caller, body }) =>
      keepBooks(context, caller.user, (books) => createDebitFile(books, body)),
    listDebitFiles: ({ caller, query }) => listDebitFiles(general, requireOfficeFinance(caller.user), query),
    getDebitFile: ({ caller, params }) =>
      getDebitFile(general, requireOfficeFinance(caller.user), params.fileId),
    returnDebit: ({ caller, params }) =>
      keepBooks(context, caller.user, (books) => returnDebit(books, params)),
  };
}
