import type { restoreRoutes } from '../../../shared/api/routes/restore';
import { type Market, START } from '../../support/server';
import { type Row, type Rows, SIGNED_IN, type Who } from './row';

/** Only the part that the call will resume, so that the rows after these find nothing held. */
async function hold(market: Market, who: Who, part: 'gatesResumedAt' | 'billingResumedAt') {
  const officeId = market.companies[who === 'otherOperator' ? 'OTHER' : 'OFFICE'].id;
  const time = new Date(START - 1);
  const row = {
    backupTakenAt: time,
    restoredAt: time,
    gatesResumedAt: time,
    billingResumedAt: time,
    [part]: null,
  };
  const { restoreHold } = market.server.context.databases.general;
  await restoreHold.upsert({ where: { officeId }, create: { officeId, ...row }, update: row });
}

const allowed: Row['allowed'] = ['operator', 'otherOperator'];

export const restoreRows: Rows<typeof restoreRoutes> = {
  getRestore: { allowed: SIGNED_IN },
  resumeGates: { allowed, request: (market, who) => hold(market, who, 'gatesResumedAt').then(() => ({})) },
  resumeBilling: {
    allowed,
    async request(market, who) {
      await hold(market, who, 'billingResumedAt');
      const { series } = (await market[who === 'otherOperator' ? who : 'operator'].call('getRestore')).hold!;
      return { body: { lastIssued: Object.fromEntries(series.map(({ name, last }) => [name, last])) } };
    },
  },
};
