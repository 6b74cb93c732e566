import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { GuaranteeDutyPage } from '../../shared/api/arrears';
import type { PageQuery } from '../../shared/api/fields';
import { guaranteeNeeded } from '../../shared/arrears/taking';
import { guaranteeDutyFor } from '../../shared/arrears/terms';
import { at } from '../../shared/at';
import { auctionTitle } from '../../shared/auction/title';
import { marketDay } from '../../shared/calendar/market-time';
import { dateLabel } from '../../shared/calendar/wording';
import { guaranteedOn } from '../../shared/participants/cover-ledger';
import { hourAt } from '../../shared/rights/hours';
import { sumHourly } from '../../shared/rights/runs';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { cost, money, type Money, moneyText, NO_MONEY } from '../../shared/units/money';
import { euros } from '../../shared/wording';
import { visibleAccounts } from '../access/finance';
import { readAuction } from '../auctions/auction';
import { loadAccount } from '../cover/account';
import { vatPercentOf } from '../cover/vat';
import { tellCompanies } from '../events/events';
import type { Books } from '../journal/journal';
import { tellOfChange } from '../participants/command';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import { type Auction, type GuaranteeDuty, Prisma, type Right } from '../platform/prisma-client/client';
import { runsOf } from '../rights/ledger';
import { announce, lapseProposals, proposeDefault } from './proposals';

/** It changes with the day, the company's cover, and each payment, cancellation or default of its yearly rights. */
export const basisOn = (today: string): Prisma.Sql => Prisma.sql`concat_ws(' ', ${today}::text,
  (SELECT max(number) FROM "CoverMovement" WHERE "companyId" = duty."companyId" AND "officeId" = duty."officeId"),
  (SELECT count(*) FROM "DefaultCase" WHERE "companyId" = duty."companyId" AND status = 'confirmed'),
  (SELECT sum("paidUntilHour") FROM "Right" won JOIN "Auction" auction ON auction.id = "auctionId"
    WHERE "holderId" = duty."companyId" AND class = 'yearly' AND state = 'cleared'))`;

const titleOf = (auction: Auction | null): string => (auction ? auctionTitle(readAuction(auction)) : '');
const WITH_RIGHT = { right: { include: { auction: true, holder: true } } } as const;

/** One guarantee serves all of an office's borders, so each win counts on top of those before it. */
async function neededFor(
  { transaction, now }: Books,
  duty: GuaranteeDuty & { right: Right },
): Promise<Money> {
  const { companyId, officeId, rightId, right } = duty;
  if (right.endHour <= hourAt(now)) return NO_MONEY;
  // Once the rights are taken nothing is owed for them, but the bar lasts until the amount asked for is there.
  if (duty.needed && (await transaction.defaultCase.findFirst({ where: { rightId, status: 'confirmed' } })))
    return money(duty.needed.toFixed(2));
  const wins = await transaction.right.findMany({
    where: {
      holderId: companyId,
      sourceId: null,
      class: 'yearly',
      rank: { lte: right.rank },
      endHour: { gt: hourAt(now) },
      auction: { officeId, state: 'cleared' },
    },
    include: {
      auction: true,
      movements: {
        where: {
          OR: [{ kind: { in: ['award', 'maintenance'] } }, { kind: 'forfeit', causeId: { not: null } }],
        },
      },
    },
  });
  const debts = wins.flatMap(({ id, auction, movements, paidUntilHour, endHour, pricesCents }) => {
    const terms = auction && guaranteeDutyFor(readRulebook(auction.rulebook).arrears, auction);
    const unpaid = sumHourly({ from: paidUntilHour, to: endHour }, movements.map(runsOf));
    const mwh = unpaid.reduce((sum, mw) => sum + Math.max(mw, 0), 0);
    return terms && mwh > 0 ? { id, net: cost(at(pricesCents, 0), mwh, 1), parts: terms.parts } : [];
  });
  if (!debts.some(({ id }) => id === rightId)) return NO_MONEY;
  return guaranteeNeeded(debts, (await vatPercentOf(transaction, { companyId, officeId })) ?? '0');
}

async function setBar(
  { transaction }: Books,
  { companyId, borderId, officeId }: GuaranteeDuty,
): Promise<void> {
  const owesGuarantee =
    (await transaction.guaranteeDuty.count({ where: { companyId, borderId, isOverdue: true } })) > 0;
  await transaction.admission.updateMany({ where: { companyId, borderId }, data: { owesGuarantee } });
  await tellOfChange(transaction, [companyId], [officeId]);
}

/** Tells, bars, proposes or lets go, as the duty now stands. Call it under the locks on admissions and books. */
export async function reviewGuaranteeDuty(books: Books, rightId: string): Promise<void> {
  const { transaction, officeId, now } = books;
  const today = marketDay(now).toString();
  // First, so that whatever changes during the calculation brings on another.
  await transaction.$executeRaw`UPDATE "GuaranteeDuty" duty SET basis = ${basisOn(today)} WHERE "rightId" = ${rightId}::uuid`;
  const duty = await transaction.guaranteeDuty.findUnique({ where: { rightId }, include: WITH_RIGHT });
  if (!duty?.right.auction) return;
  const { companyId, borderId, dueOn } = duty;
  const { holder: company, auction, direction } = duty.right;
  const title = titleOf(auction);
  const needed = await neededFor(books, duty);
  const { held } = await loadAccount(transaction, { companyId, officeId });
  const guaranteed = guaranteedOn(
    held,
    today,
    readRulebook(auction.rulebook).participation.guarantee?.lowestRating ?? null,
  );
  const news = { by: null, company, borderId };

  if (guaranteed.greaterThanOrEqualTo(needed)) {
    await transaction.guaranteeDuty.delete({ where: { rightId } });
    if (duty.needed === null) return;
    await setBar(books, duty);
    const text = `No higher guarantee is needed any more for ${title}.`;
    await lapseProposals(books, { rightId }, text);
    return announce(books, {
      ...news,
      action: 'guarantee-duty.ended',
      title: `The guarantee is enough: ${company.name}`,
      text,
    });
  }
  const isOverdue = dueOn < today;
  await transaction.guaranteeDuty.update({
    where: { rightId },
    data: { needed: moneyText(needed), guaranteed: moneyText(guaranteed), isOverdue },
  });
  await tellCompanies(transaction, [companyId, officeId], 'finance');
  if (duty.needed === null) {
    await announce(books, {
      ...news,
      action: 'guarantee-duty.notified',
      details: { needed: euros(needed), dueOn: dateLabel(dueOn) },
      title: `Raise the guarantee by ${dateLabel(dueOn)}: ${company.name}`,
      text: `After the win in ${title}, guarantees of ${euros(needed)} are needed, and ${euros(guaranteed)} are lodged. Raise them, or pay in advance. Otherwise the company is barred from the auctions and the secondary market of ${borderId}, and may lose these rights.`,
    });
  }
  if (isOverdue === duty.isOverdue) return;
  await setBar(books, duty);
  if (!isOverdue) return;
  const grounds = `The guarantee for ${title} was not raised to ${euros(needed)} by ${dateLabel(dueOn)}, which bars the company from ${borderId}.`;
  await proposeDefault(books, { rightId }, { company, direction, horizon: 'yearly', grounds });
}

export async function listGuaranteeDuties(
  queries: Queries,
  user: User,
  { limit, cursor }: PageQuery,
): Promise<GuaranteeDutyPage> {
  const found = await queries.guaranteeDuty.findMany({
    where: { ...visibleAccounts(user), needed: { not: null }, rightId: { gt: readCursor(cursor, z.uuid()) } },
    include: WITH_RIGHT,
    orderBy: { rightId: 'asc' },
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ rightId }) => rightId);
  const duties = rows.map(
    ({ rightId, right: { holder, auction }, needed, guaranteed, dueOn, isOverdue }) => ({
      rightId,
      company: { id: holder.id, name: holder.name },
      title: titleOf(auction),
      needed: needed?.toFixed(2) ?? '0.00',
      guaranteed: guaranteed?.toFixed(2) ?? '0.00',
      dueOn,
      isBarred: isOverdue,
    }),
  );
  return { duties, nextCursor };
}
