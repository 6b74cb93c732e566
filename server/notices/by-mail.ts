import type { MailChoice } from '../../shared/api/notices';
import { activeUsersOf } from '../accounts/users';
import { type NewMail, queueMail } from '../mail/outbox';
import type { Context } from '../platform/context';
import { type Database, lock, type Queries } from '../platform/database/database';
import type { Notice } from '../platform/prisma-client/client';

export const USUAL_MAIL_CHOICE: MailChoice = 'all';

const BATCH = 200;
/** What a daily auction brings every day when all goes well. */
const ROUTINE_KINDS = new Set(['offer-published', 'result']);

/** Call it at each start. Notices from a time with no mail server stay in the pane when one is set. */
export async function noteWhetherMailing(database: Database, isMailing: boolean): Promise<void> {
  if (!isMailing) {
    await database.mailing.deleteMany();
    return;
  }
  await database.$transaction(async (transaction) => {
    const { count: isNew } = await transaction.mailing.createMany({ data: {}, skipDuplicates: true });
    if (isNew)
      await transaction.notice.updateMany({ where: { awaitsMail: true }, data: { awaitsMail: false } });
  });
}

/** Puts new notices in the outbox, one mail for each user who wants it. */
export async function mailNotices({ databases, address }: Context): Promise<void> {
  const where = { awaitsMail: true };
  if (!(await databases.mail.notice.findFirst({ where, select: { id: true } }))) return;
  await databases.mail.$transaction(async (transaction) => {
    await lock(transaction, 'exclusive', 'notices to mail');
    const notices = await transaction.notice.findMany({ where, orderBy: { written: 'asc' }, take: BATCH });
    await queueMail(transaction, ...(await mailsOf(transaction, notices, address)));
    await transaction.notice.updateMany({
      where: { id: { in: notices.map(({ id }) => id) } },
      data: { awaitsMail: false },
    });
  });
}

async function mailsOf(queries: Queries, notices: Notice[], address: string): Promise<NewMail[]> {
  const users = await activeUsersOf(queries, [...new Set(notices.map(({ companyId }) => companyId))]);
  const settings = await queries.noticeSettings.findMany({
    where: { userId: { in: users.map(({ id }) => id) } },
  });
  const choices = new Map(settings.map(({ userId, byMail }) => [userId, byMail]));
  const auctions = await queries.auction.findMany({
    where: { id: { in: notices.flatMap(({ auctionId }) => auctionId ?? []) } },
    select: { id: true, horizon: true, state: true },
  });

  return notices.flatMap((notice) => {
    const auction = auctions.find(({ id }) => id === notice.auctionId);
    const isRoutine = auction?.horizon === 'daily' && ROUTINE_KINDS.has(notice.kind);
    const text = [
      notice.text,
      ...(auction && auction.state !== 'draft' ? [`${address}/auctions/${auction.id}`] : []),
      `-- \nTo choose which notices come by mail, open Notices in the Tieline pane, in Excel or at ${address}/workbook`,
    ].join('\n\n');
    return users
      .filter(({ id, companyId }) => {
        const choice = choices.get(id) ?? USUAL_MAIL_CHOICE;
        return companyId === notice.companyId && (choice === 'all' || (choice === 'important' && !isRoutine));
      })
      .map(({ email }) => ({ to: email, subject: notice.title, text }));
  });
}
