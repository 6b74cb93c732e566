import { randomUUID } from 'node:crypto';
import type { bankingRoutes } from '../../../shared/api/routes/banking';
import { issue } from '../../support/invoices';
import { enterAccounts, PAYER_ACCOUNT } from '../../support/payments';
import type { Market } from '../../support/server';
import { LEDGER_READERS } from './rights';
import type { Rows, Who } from './row';

const FINANCE: readonly Who[] = ['officeFinance'];
const dueThrough = '2027-01-31';

async function newFile(market: Market) {
  await enterAccounts(market);
  const { id: invoiceId } = await issue(market, { method: 'direct-debit' });
  const { debits } = await market.officeFinance.call('previewDebits', { query: { dueThrough } });
  return {
    invoiceId,
    body: { idempotencyKey: randomUUID(), dueThrough, total: `${debits.length * 1200}.00` },
  };
}

async function madeFile(market: Market) {
  const { invoiceId, body } = await newFile(market);
  return { invoiceId, fileId: (await market.officeFinance.call('createDebitFile', { body })).id };
}

export const bankingRows: Rows<typeof bankingRoutes> = {
  setBankAccount: {
    allowed: FINANCE,
    request: (market) => ({ companyId: market.companies.A.id, body: PAYER_ACCOUNT }),
  },
  listBankAccounts: { allowed: LEDGER_READERS },
  previewDebits: { allowed: FINANCE, request: () => ({ query: { dueThrough } }) },
  createDebitFile: { allowed: FINANCE, request: async (market) => ({ body: (await newFile(market)).body }) },
  listDebitFiles: { allowed: FINANCE },
  getDebitFile: {
    allowed: FINANCE,
    request: async (market) => ({ fileId: (await madeFile(market)).fileId }),
  },
  returnDebit: { allowed: FINANCE, request: madeFile },
};
