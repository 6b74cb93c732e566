import { notify } from '../../../server/notices/notify';
import type { noticeRoutes } from '../../../shared/api/routes/notices';
import { type Rows, SIGNED_IN } from './row';

export const noticeRows: Rows<typeof noticeRoutes> = {
  listNotices: { allowed: SIGNED_IN },
  countUnreadNotices: { allowed: SIGNED_IN },
  markNoticeRead: {
    allowed: ['trader', 'colleague', 'finance', 'administrator'],
    async request({ server, companies, clock, trader }) {
      const notice = { to: [companies.A.id], at: clock.time, kind: 'test', title: 'Title', text: 'Text.' };
      await notify(server.context.databases.general, notice);
      return { noticeId: (await trader.call('listNotices')).notices[0]?.id, body: {} };
    },
  },
  getNoticeSettings: { allowed: SIGNED_IN },
  setNoticeSettings: { allowed: SIGNED_IN, request: () => ({ body: { byMail: 'important' } }) },
};
