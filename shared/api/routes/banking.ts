import {
  bankAccountPageSchema,
  debitFilePageSchema,
  debitFileSchema,
  debitPreviewSchema,
  debitRunSchema,
  newBankAccountSchema,
  newDebitFileSchema,
} from '../banking';
import { pageQuerySchema } from '../fields';
import { MEDIA_TYPES } from '../files';
import type { RouteTable } from '../route';

export const bankingRoutes = {
  setBankAccount: {
    method: 'PUT',
    path: '/bank-accounts/:companyId',
    summary: "Enter or replace a participant's bank account and mandate, or the office's own account",
    token: 'required',
    body: newBankAccountSchema,
  },
  listBankAccounts: {
    method: 'GET',
    path: '/bank-accounts',
    summary:
      'List the bank accounts that an office keeps; for a participant, its own and those that it pays into',
    token: 'required',
    query: pageQuerySchema,
    reply: bankAccountPageSchema,
  },
  previewDebits: {
    method: 'GET',
    path: '/direct-debits/preview',
    summary: 'What a new direct-debit file would collect, and what it would leave out',
    token: 'required',
    query: debitRunSchema,
    reply: debitPreviewSchema,
  },
  createDebitFile: {
    method: 'POST',
    path: '/debit-files',
    summary: 'Make a SEPA direct-debit file. Its invoices go into no other, unless their debits are returned',
    token: 'required',
    body: newDebitFileSchema,
    reply: debitFileSchema,
    status: 201,
  },
  listDebitFiles: {
    method: 'GET',
    path: '/debit-files',
    summary: "List the office's direct-debit files",
    token: 'required',
    query: pageQuerySchema,
    reply: debitFilePageSchema,
  },
  getDebitFile: {
    method: 'GET',
    path: '/debit-files/:fileId',
    summary: 'Fetch one as pain.008.001.08',
    token: 'required',
    file: MEDIA_TYPES.xml,
  },
  returnDebit: {
    method: 'POST',
    path: '/debit-files/:fileId/returns/:invoiceId',
    summary:
      'Record that a debit was returned or never collected, so that its invoice can be collected again',
    token: 'required',
  },
} as const satisfies RouteTable;
