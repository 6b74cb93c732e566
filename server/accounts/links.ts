import { randomBytes } from 'node:crypto';
import { type IssuedLink, LINK_FRAGMENT } from '../../shared/api/passwords';
import { timeLabel } from '../../shared/calendar/market-time';
import { queueMail } from '../mail/outbox';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { sha256 } from '../platform/sha256';

/** How a link gets to its user. */
export type Post = Pick<Context, 'address' | 'sendsMail'>;

export interface NewLink {
  code: string;
  stored: { codeHash: string; expiresAt: Date };
}

/** In hex, so that a double click selects it whole and no mail program breaks it at a hyphen. */
export function newLink(expiresAt: number): NewLink {
  const code = randomBytes(16).toString('hex');
  return { code, stored: { codeHash: sha256(code), expiresAt: new Date(expiresAt) } };
}

/** Takes a code as people paste it: alone or with its link, in any case, and broken over lines. */
export function hashOfCode(pasted: string): string {
  return sha256(pasted.replace(/\s/g, '').toLowerCase().split(LINK_FRAGMENT).at(-1) ?? '');
}

/** Mails a link to its user. Only where there is no mail does whoever made it get to see it. */
export async function deliverLink(
  transaction: Queries,
  { address, sendsMail }: Post,
  { code, stored: { expiresAt } }: NewLink,
  { to, subject, opening }: { to: string; subject: string; opening: string },
): Promise<IssuedLink> {
  const url = `${address}/workbook${LINK_FRAGMENT}${code}`;
  const issued = { email: to, expiresAt: expiresAt.toISOString() };
  if (!sendsMail) return { ...issued, handOver: { url, linkCode: code } };
  const paragraphs = [
    opening,
    `Open this link and choose a password:\n${url}`,
    `Or, in Excel's Tieline pane, choose "I have an invitation or reset code" and paste this:\n${code}`,
    `It works once, until ${timeLabel(expiresAt.getTime())}. If you did not expect this mail, ignore it.`,
  ];
  await queueMail(transaction, { to, subject, text: paragraphs.join('\n\n') });
  return { ...issued, handOver: null };
}
