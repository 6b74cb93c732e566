import type { participantRoutes } from '../../../shared/api/routes/participants';
import { applicant, newcomer, newRegistration } from '../../support/participants';
import type { Market } from '../../support/server';
import type { Rows, Who } from './row';

export const READERS: readonly Who[] = ['operator', 'auditor', 'officeFinance'];
export const COMPANY_A: readonly Who[] = ['trader', 'colleague', 'finance', 'administrator'];
const NOTIFIERS: readonly Who[] = ['operator', 'trader', 'colleague', 'administrator'];

const PAPER = { paperId: 'seps-agreement', body: { receivedOn: '2027-01-04' } };
const EXCLUSION = { body: { cause: 'default', reason: 'Unpaid' } };

const registered = async (market: Market) => (await applicant(market, 'HU-SK')).path;
const admitted = async (market: Market) => (await newcomer(market, 'HU-SK')).path;

async function related(market: Market) {
  return { ...(await registered(market)), body: { relatedId: (await registered(market)).participantId } };
}

let borders = 0;

/** On a border of its own that both offices work on, the first has proposed an exclusion. */
async function proposed(market: Market) {
  const { OFFICE, OTHER } = market.companies;
  const { id } = await market.operator.call('createBorder', {
    body: {
      rulebook: 'eu-har',
      area: 'PA',
      otherArea: `PB${++borders}`,
      areaEic: '10YCH-SWISSGRIDZ',
      otherAreaEic: '10YAT-APG------L',
      partnerId: OTHER.id,
      createsDailyAuctions: false,
    },
  });
  const { path } = await newcomer(market, id);
  await market.server.context.databases.general.admission.updateMany({
    where: { borderId: id },
    data: { proposedExclusion: { ...EXCLUSION.body, officeId: OFFICE.id } },
  });
  return path;
}

let year = 2030;

function partnership(market: Market, eic = market.companies.B.eic) {
  const month = `${year++}-01`;
  return {
    participantId: market.companies.A.id,
    borderId: 'AT-CZ',
    body: { eic, firstMonth: month, lastMonth: month },
  };
}

/** Company B has named company A. */
async function named(market: Market) {
  const { body, ...path } = partnership(market, market.companies.A.eic);
  await market.rival.call('notifyPartnership', { ...path, participantId: market.companies.B.id, body });
  const { admissions } = await market.trader.call('getParticipant', path);
  const { id } = admissions.flatMap((it) => it.partnerships).find((it) => it.firstMonth === body.firstMonth)!;
  return { ...path, partnershipId: id, body: { fromMonth: body.firstMonth } };
}

export const participantRows: Rows<typeof participantRoutes> = {
  listParticipants: { allowed: [...READERS, 'otherOperator'] },
  registerParticipant: { allowed: ['operator'], request: () => ({ body: newRegistration('HU-SK') }) },
  // Company A is on a border of each office.
  getParticipant: {
    allowed: [...READERS, 'otherOperator', ...COMPANY_A],
    request: (market) => ({ participantId: market.companies.A.id }),
  },
  updateParticipant: {
    allowed: ['operator'],
    request: async (market) => ({
      ...(await registered(market)),
      body: { name: 'Renamed', address: 'Elsewhere', vatNumber: 'X1', vatPercent: '0', isInsolvent: false },
    }),
  },
  relateParticipant: { allowed: ['operator'], request: related },
  unrelateParticipant: {
    allowed: ['operator'],
    async request(market) {
      const request = await related(market);
      await market.operator.call('relateParticipant', request);
      return { participantId: request.participantId };
    },
  },
  recordPaper: {
    allowed: ['operator'],
    request: async (market) => ({ ...(await registered(market)), ...PAPER }),
  },
  removePaper: {
    allowed: ['operator'],
    async request(market) {
      const path = await registered(market);
      await market.operator.call('recordPaper', { ...path, ...PAPER });
      return { ...path, paperId: PAPER.paperId };
    },
  },
  admitParticipant: { allowed: ['operator'], request: registered },
  rejectParticipant: {
    allowed: ['operator'],
    request: async (market) => ({ ...(await registered(market)), body: { reason: 'Unsigned' } }),
  },
  excludeParticipant: {
    allowed: ['operator'],
    request: (market, who) =>
      // Those who are refused try it on a company that they can see.
      who === 'operator'
        ? admitted(market).then((path) => ({ ...path, ...EXCLUSION }))
        : { participantId: market.companies.A.id, borderId: 'HU-SK', ...EXCLUSION },
  },
  approveExclusion: { allowed: ['otherOperator'], request: proposed },
  dropExclusion: { allowed: ['operator', 'otherOperator'], request: proposed },
  readmitParticipant: {
    allowed: ['operator'],
    async request(market) {
      const path = await admitted(market);
      await market.operator.call('excludeParticipant', { ...path, ...EXCLUSION });
      return path;
    },
  },
  deregisterParticipant: { allowed: ['operator'], request: admitted },
  recordBalanceGroup: {
    allowed: ['operator'],
    request: ({ companies: { A } }) => ({
      participantId: A.id,
      borderId: 'AT-CZ',
      body: { name: A.name, eic: A.eic, firstMonth: '2027-03' },
    }),
  },
  notifyPartnership: { allowed: NOTIFIERS, request: (market) => partnership(market) },
  confirmPartnership: { allowed: NOTIFIERS, request: named },
  endPartnership: { allowed: NOTIFIERS, request: named },
};
