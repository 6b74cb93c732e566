import { HOUR_MS } from '../../shared/calendar/market-time';
import { eicCheckCharacter } from '../../shared/participants/eic';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { createCompany } from '../companies/companies';
import { setVatRate } from '../cover/vat';
import { allPapers, seedAdmitted } from '../participants/seed';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import type { Border } from '../platform/prisma-client/client';
import { seedFinanceDetails } from './finance-details';

const DAY_MS = 24 * HOUR_MS;
// Before the earliest of the generated auctions.
const DAYS_ADMITTED = 5 * 365;
const DAYS_APPLIED = 14;
const ADDRESS = '1 Example Street, Exampletown';

/** It lacks the first paper that the rulebook names, and has no cover and no users yet. */
async function addApplicant(transaction: Queries, border: Border, now: number): Promise<void> {
  const stem = '99XDEMO-ETA----';
  const plan = { name: 'Example Eta Renewables', eic: stem + eicCheckCharacter(stem), address: ADDRESS };
  const { id: companyId } = await createCompany(transaction, { ...plan, kind: 'participant' }, now);
  const since = new Date(now - DAYS_APPLIED * DAY_MS);
  const papers = Object.fromEntries(Object.entries(allPapers(border, since)).slice(1));
  await transaction.admission.create({
    data: { companyId, borderId: border.id, status: 'registered', since, papers },
  });
  await setVatRate(transaction, { companyId, officeId: border.officeId }, '20', since.getTime());
}

/** On the first start, admits every participant to every border, and adds one applicant. */
export async function admitParticipants(
  { databases: { general }, clock }: Context,
  officeId: string,
): Promise<void> {
  if (await general.admission.findFirst({ select: { status: true } })) return;
  await general.$transaction(async (transaction) => {
    const now = await clock.now(transaction);
    const borders = await transaction.border.findMany({ orderBy: { id: 'asc' } });
    const companies = await transaction.company.findMany({ where: { kind: 'participant' } });
    const since = now - DAYS_ADMITTED * DAY_MS;
    await seedAdmitted(
      transaction,
      companies.map(({ id }) => id),
      borders,
      {
        at: new Date(since),
        guarantee: '25000000.00',
        deposit: '250000.00',
      },
    );
    await seedFinanceDetails(transaction, officeId, since);
    const withMostRules = borders.find(({ rulebook }) => readRulebook(rulebook).participation.bidCover);
    if (withMostRules) await addApplicant(transaction, withMostRules, now);
  });
}
