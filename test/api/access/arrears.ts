import type { arrearsRoutes } from '../../../shared/api/routes/arrears';
import { issue } from '../../support/invoices';
import type { Market } from '../../support/server';
import { confirm, defaultsOf } from '../arrears/helpers';
import { INVOICE_READERS } from './invoices';
import { LEDGER_READERS } from './rights';
import type { Rows, Who } from './row';

const DECIDERS: readonly Who[] = ['operator', 'officeFinance'];
const grounds = 'The price is wrong';

/** On this border a default excludes nobody, so the other rows do not feel it. */
async function proposed(market: Market) {
  const { id } = await issue(market, { direction: 'SK-HU', dueOn: '2027-01-04' });
  await market.server.sweeper.sweep();
  return { defaultId: (await defaultsOf(market, id))[0]!.id };
}

export const arrearsRows: Rows<typeof arrearsRoutes> = {
  listOverdue: { allowed: LEDGER_READERS },
  listDefaults: { allowed: LEDGER_READERS },
  listGuaranteeDuties: { allowed: LEDGER_READERS },
  listDisputes: { allowed: LEDGER_READERS },
  chargeInterest: {
    allowed: ['officeFinance'],
    request: async (market) => ({ body: { invoiceIds: [(await issue(market)).id] } }),
  },
  previewDefault: { allowed: DECIDERS, request: proposed },
  confirmDefault: {
    allowed: DECIDERS,
    async request(market) {
      const path = await proposed(market);
      const { fingerprint } = await market.operator.call('previewDefault', path);
      return { ...path, body: { fingerprint } };
    },
  },
  dismissDefault: {
    allowed: DECIDERS,
    request: async (market) => ({ ...(await proposed(market)), body: { reason: 'The bank was at fault' } }),
  },
  getDamages: { allowed: INVOICE_READERS, request: proposed },
  chargeDamages: {
    allowed: ['officeFinance'],
    async request(market) {
      const path = await proposed(market);
      await confirm(market, path.defaultId);
      return { ...path, body: {} };
    },
  },
  disputeInvoice: {
    allowed: ['finance'],
    request: async (market) => ({ invoiceId: (await issue(market)).id, body: { grounds } }),
  },
  answerDispute: {
    allowed: ['officeFinance'],
    async request(market) {
      const { id: invoiceId } = await issue(market);
      await market.finance.call('disputeInvoice', { invoiceId, body: { grounds } });
      return { invoiceId, body: { isUpheld: false, text: 'It is the price of the auction' } };
    },
  },
};
