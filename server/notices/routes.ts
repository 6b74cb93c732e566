import type { noticeRoutes } from '../../shared/api/routes/notices';
import { audit } from '../audit/audit';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { USUAL_MAIL_CHOICE } from './by-mail';
import { countUnread, listNotices, markRead } from './reading';

export function noticeHandlers({
  databases: { general },
  clock,
  sendsMail,
}: Context): ApiHandlers<typeof noticeRoutes> {
  return {
    listNotices: ({ caller, query }) => listNotices(general, caller.user, query),
    countUnreadNotices: async ({ caller }) => ({ count: await countUnread(general, caller.user) }),
    async markNoticeRead({ caller, params, body }) {
      await markRead(general, caller.user, params.noticeId, body.withEarlier);
    },
    async getNoticeSettings({ caller }) {
      const settings = await general.noticeSettings.findUnique({ where: { userId: caller.user.id } });
      return { byMail: settings?.byMail ?? USUAL_MAIL_CHOICE, sendsMail };
    },
    setNoticeSettings: ({ caller: { user }, body }) =>
      general.$transaction(async (transaction) => {
        const where = { userId: user.id };
        await transaction.noticeSettings.upsert({ where, create: { ...where, ...body }, update: body });
        const at = await clock.now(transaction);
        await audit(transaction, {
          at,
          by: user,
          action: 'notice-settings.changed',
          subject: user.email,
          details: body,
        });
        return { ...body, sendsMail };
      }),
  };
}
