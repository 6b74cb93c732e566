import { randomUUID } from 'node:crypto';
import { hashPassword } from '../../server/accounts/passwords';
import { createUser } from '../../server/accounts/users';
import type { Company, Role } from '../../shared/api/accounts';
import type { NewMovement } from '../../shared/api/cover';
import type { Registration } from '../../shared/api/participants';
import { eicCheckCharacter } from '../../shared/participants/eic';
import { type Market, PASSWORD, START } from './server';

let count = 0;
let passwordHash: Promise<string> | undefined;

/** Of a company that no other test has. */
export function newRegistration(borderId: string): Registration {
  const stem = `99XNEW-${++count}`.padEnd(15, '-');
  const eic = stem + eicCheckCharacter(stem);
  // One stem in 37 has the check character "-", which no code may end in.
  if (eic.endsWith('-')) return newRegistration(borderId);
  return {
    borderId,
    eic,
    name: `Newcomer ${count}`,
    address: '1 Test Street',
    vatNumber: null,
    vatPercent: '20',
  };
}

/** It returns the new user's address. */
export async function addUser(market: Market, company: Omit<Company, 'kind'>, role: Role) {
  const email = `${randomUUID()}@test.example`;
  const user = { name: role, role, email, passwordHash: await (passwordHash ??= hashPassword(PASSWORD)) };
  await createUser(
    market.server.context.databases.general,
    { ...user, company: { ...company, kind: 'participant' } },
    START,
  );
  return email;
}

/** A company that is registered for a border of the first office, with no papers and no cover. */
export async function applicant(market: Market, borderId: string) {
  const company = await market.operator.call('registerParticipant', { body: newRegistration(borderId) });
  const path = { participantId: company.id, borderId };
  const cover = { participantId: company.id, officeId: market.companies.OFFICE.id };
  return {
    ...company,
    path,
    cover,
    book: (body: NewMovement) => market.operator.call('bookCoverMovement', { ...cover, body }),
    refusedBooking: (body: NewMovement) => market.operator.refused('bookCoverMovement', { ...cover, body }),
    admission: async () =>
      (await market.operator.call('getParticipant', path)).admissions.find((it) => it.borderId === borderId)!,
    signIn: async (role: Role = 'trader') =>
      market.anyone.signIn(await addUser(market, company, role), PASSWORD),
  };
}

/** The same, admitted with papers that came long ago. */
export async function newcomer(market: Market, borderId: string) {
  const company = await applicant(market, borderId);
  for (const { kind } of company.admissions[0]!.papers.filter((paper) => paper.isNeededToBid)) {
    await market.operator.call('recordPaper', {
      ...company.path,
      paperId: kind,
      body: { receivedOn: '2026-01-05' },
    });
  }
  await market.operator.call('admitParticipant', company.path);
  return company;
}
