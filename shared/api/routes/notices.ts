import { pageQuerySchema } from '../fields';
import {
  mailChoiceSchema,
  noticePageSchema,
  noticeSettingsSchema,
  readMarkSchema,
  unreadNoticesSchema,
} from '../notices';
import type { RouteTable } from '../route';

export const noticeRoutes = {
  listNotices: {
    method: 'GET',
    path: '/notices',
    summary: "List your company's notices, latest first",
    token: 'required',
    query: pageQuerySchema,
    reply: noticePageSchema,
  },
  countUnreadNotices: {
    method: 'GET',
    path: '/notices/unread',
    summary: 'How many notices you have not read',
    token: 'required',
    reply: unreadNoticesSchema,
  },
  markNoticeRead: {
    method: 'POST',
    path: '/notices/:noticeId/read',
    summary: 'Mark a notice as read by you',
    token: 'required',
    body: readMarkSchema,
  },
  getNoticeSettings: {
    method: 'GET',
    path: '/notice-settings',
    summary: 'Which notices you get by mail',
    token: 'required',
    reply: noticeSettingsSchema,
  },
  setNoticeSettings: {
    method: 'PUT',
    path: '/notice-settings',
    summary: 'Choose which notices you get by mail',
    token: 'required',
    body: mailChoiceSchema,
    reply: noticeSettingsSchema,
  },
} as const satisfies RouteTable;
