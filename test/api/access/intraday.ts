import { randomUUID } from 'node:crypto';
import type { intradayRoutes } from '../../../shared/api/routes/intraday';
import { hourAt } from '../../../shared/rights/hours';
import { giveBalanceGroups } from '../../support/nominations';
import { type Market, START } from '../../support/server';
import { PARTICIPANTS, type Row, type Rows, SIGNED_IN, TRADERS } from './row';

// At the start of each test it is 11:00, and the session from 16:00 takes requests until 13:30.
const query = { direction: 'CZ-AT', day: '2027-01-11' };
const borderId = 'AT-CZ';
const firstHourOf = (session: number) => hourAt(Date.parse('2027-01-11T00:00+01:00')) + 4 * (session - 1);
const mw = [1, 1, 1, 1];
const body = { reason: 'A line is out' };

const database = (market: Market) => market.server.context.databases.general;

/** Its next step is far off, so that only the clock decides what is allowed. */
async function sessionAt(market: Market, stage: 'opened' | 'accepted', number = 5) {
  const id = `${borderId}-${query.day}-${number}`;
  const update = { stage, dueAt: new Date('2199-01-01') };
  const create = { id, borderId, day: query.day, number, ...update };
  await database(market).intradaySession.upsert({ where: { id }, create, update });
  return id;
}

async function requestOfA(market: Market, session = 5) {
  const { id } = await database(market).intradayRequest.create({
    data: {
      ...query,
      companyId: market.companies.A.id,
      idempotencyKey: randomUUID(),
      sessionId: await sessionAt(market, 'opened', session),
      firstHour: firstHourOf(session),
      mw,
      receivedAt: new Date(START),
      status: 'received',
    },
  });
  return { requestId: id };
}

const dayList: Row = { allowed: ['operator', 'auditor', ...PARTICIPANTS], request: () => ({ query }) };

export const intradayRows: Rows<typeof intradayRoutes> = {
  getIntradayDay: { allowed: SIGNED_IN, request: () => ({ query }) },
  requestIntraday: {
    allowed: TRADERS,
    request: async (market) => {
      await giveBalanceGroups(market);
      await market.operator.call('setCapacity', { body: { direction: query.direction, mw: [100] } });
      return { body: { ...query, idempotencyKey: randomUUID(), session: 5, mw } };
    },
  },
  listIntradayRequests: dayList,
  withdrawIntradayRequest: { allowed: ['trader', 'colleague'], request: (market) => requestOfA(market) },
  // The session from 12:00 takes no more requests.
  rejectIntradayRequest: {
    allowed: ['operator'],
    request: async (market) => {
      market.clock.time = Date.parse('2027-01-11T09:40+01:00');
      return { ...(await requestOfA(market, 4)), body };
    },
  },
  listIntradaySchedules: dayList,
  sendIntradaySchedule: {
    allowed: ['operator', 'rival'],
    request: async (market) => {
      const { A, B } = market.companies;
      const sessionId = await sessionAt(market, 'accepted', 3);
      await database(market).intradaySchedule.deleteMany({ where: { sessionId } });
      const parties = { companyId: A.id, counterpartId: B.id };
      const { id } = await database(market).intradaySchedule.create({
        data: {
          sessionId,
          direction: query.direction,
          ...parties,
          firstHour: firstHourOf(3),
          acceptedMw: mw,
          status: 'due',
        },
      });
      return { scheduleId: id, body: { mw } };
    },
  },
  cancelIntradaySession: {
    allowed: ['operator'],
    request: () => ({ sessionId: 'AT-CZ-2027-01-14-2', body }),
  },
  suspendIntraday: { allowed: ['operator'], request: () => ({ borderId, body }) },
  resumeIntraday: {
    allowed: ['operator'],
    request: async (market) => {
      const data = { borderId, officeId: market.companies.OFFICE.id, ...body };
      await database(market).intradaySuspension.createMany({ data, skipDuplicates: true });
      return { borderId };
    },
  },
  listIntradayStandings: { ...dayList, request: () => ({ borderId }) },
  takeIntradayMeasure: {
    allowed: ['operator'],
    request: async (market) => {
      const companyId = market.companies.A.id;
      const data = { borderId, companyId, faults: 1 };
      await database(market).intradayStanding.createMany({ data, skipDuplicates: true });
      return { borderId, participantId: companyId, body: { measure: 'warn', ...body } };
    },
  },
};
