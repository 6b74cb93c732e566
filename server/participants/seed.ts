import { randomUUID } from 'node:crypto';
import { FIRST_YEAR, LAST_YEAR } from '../../shared/calendar/delivery';
import type { ReceivedPaper } from '../../shared/participants/papers';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { readMovement } from '../cover/account';
import { postDeposits } from '../cover/settlements';
import type { Queries } from '../platform/database/database';
import type { Border } from '../platform/prisma-client/client';
import { officesOf } from './store';

export interface Endowment {
  /** When it all happened. */
  at: Date;
  guarantee: string;
  deposit: string;
}

/** Every paper that the border's rulebook names, received on that day. */
export function allPapers({ rulebook }: Border, at: Date): Record<string, ReceivedPaper> {
  const receipt = { receivedOn: at.toISOString().slice(0, 10), isDeadlineWaived: false };
  return Object.fromEntries(readRulebook(rulebook).participation.papers.map(({ kind }) => [kind, receipt]));
}

/** For the demo and tests: admits companies with all papers, a balance group, 20% VAT, and cover that never expires. */
export async function seedAdmitted(
  queries: Queries,
  companyIds: readonly string[],
  borders: readonly Border[],
  { at, guarantee, deposit }: Endowment,
): Promise<void> {
  await queries.admission.createMany({
    data: borders.flatMap((border) =>
      companyIds.map((companyId) => ({
        companyId,
        borderId: border.id,
        status: 'admitted' as const,
        since: at,
        papers: allPapers(border, at),
      })),
    ),
  });
  const borderIds = borders.flatMap(({ id, rulebook }) =>
    readRulebook(rulebook).participation.balanceGroup ? id : [],
  );
  // Each company is its own balance group.
  await queries.$executeRaw`
    INSERT INTO "BalanceGroup" ("companyId", "borderId", "firstMonth", name, eic)
    SELECT id, "borderId", ${`${FIRST_YEAR}-01`}, name, eic FROM "Admission" JOIN "Company" ON id = "companyId"
    WHERE id = ANY(${companyIds}::uuid[]) AND "borderId" = ANY(${borderIds}::text[]) ON CONFLICT DO NOTHING`;
  const accounts = officesOf(...borders).flatMap((officeId) =>
    companyIds.map((companyId) => ({ companyId, officeId })),
  );
  await queries.vatRate.createMany({ data: accounts.map((key) => ({ ...key, since: at, percent: '20' })) });
  const bank = { bank: 'Example Bank', rating: 'A', expiresOn: `${LAST_YEAR}-12-31` };
  const opened = await queries.coverMovement.createManyAndReturn({
    data: accounts.flatMap((key, index) => [
      {
        ...key,
        at,
        number: 1,
        kind: 'guarantee-lodged',
        amount: guarantee,
        reference: `G-${index + 1}`,
        guaranteeId: randomUUID(),
        ...bank,
      },
      { ...key, at, number: 2, kind: 'deposit-paid-in', amount: deposit, reference: 'Opening deposit' },
    ]),
    // An account that is already open keeps what it has.
    skipDuplicates: true,
  });
  for (const officeId of officesOf(...borders)) {
    const own = opened.filter((row) => row.officeId === officeId);
    await postDeposits(
      { transaction: queries, officeId, now: at.getTime() },
      own.map((row) => ({ ...readMovement(row), companyId: row.companyId })),
    );
  }
}
