import * as z from 'zod';
import { instantSchema } from './fields';

export const noticeSchema = z.object({
  id: z.string(),
  at: instantSchema,
  kind: z.string().describe('Stable, such as offer-published'),
  title: z.string(),
  text: z.string(),
  auctionId: z.string().nullable(),
  isRead: z.boolean().describe('By the caller'),
});
export type Notice = z.infer<typeof noticeSchema>;

export const noticePageSchema = z.object({
  notices: z.array(noticeSchema),
  nextCursor: z.string().nullable(),
});
export type NoticePage = z.infer<typeof noticePageSchema>;

export const unreadNoticesSchema = z.object({ count: z.int() });

export const readMarkSchema = z.strictObject({
  withEarlier: z.boolean().default(false).describe('Also marks all that came before it'),
});

export const MAIL_CHOICES = ['all', 'important', 'none'] as const;
export type MailChoice = (typeof MAIL_CHOICES)[number];

export const mailChoiceSchema = z.strictObject({
  byMail: z.enum(MAIL_CHOICES).describe("`important` leaves out the daily auctions' offers and results"),
});

export const noticeSettingsSchema = z.object({
  ...mailChoiceSchema.shape,
  sendsMail: z.boolean().describe('Whether this server has a mail server'),
});
export type NoticeSettings = z.infer<typeof noticeSettingsSchema>;
