import type { User } from '../../shared/api/accounts';
import { borderOf } from '../../shared/rulebooks/border';
import { audit, type AuditEntry } from '../audit/audit';
import { tellCompanies } from '../events/events';
import type { Books } from '../journal/journal';
import { type NewNotice, notify } from '../notices/notify';
import type { DefaultCase } from '../platform/prisma-client/client';

export interface News extends Pick<AuditEntry, 'action' | 'details'>, Pick<NewNotice, 'title' | 'text'> {
  by: User | null;
  company: { id: string; name: string };
  borderId: string;
}

/** Ends every step: its audit entry, a notice to whichever side did not act, and the event for both panes. */
export async function announce({ transaction, officeId, now: at }: Books, news: News): Promise<void> {
  const { by, company, borderId, action, details, title, text } = news;
  const sides = [company.id, officeId];
  const to = sides.filter((id) => id !== by?.company.id);
  await audit(transaction, { at, by, action, details, borderId, subject: company.name, concernedId: to[0] });
  await notify(transaction, { to, at, kind: action.replace('.', '-'), title, text });
  await tellCompanies(transaction, sides, 'finance');
}

type Cause = { invoiceId: string } | { rightId: string };
type Proposal = Pick<DefaultCase, 'direction' | 'horizon' | 'grounds'> & Pick<News, 'company'>;

/** Once for each cause, unless the earlier proposal has lapsed and a payment was then reversed. */
export async function proposeDefault(
  books: Books,
  cause: Cause,
  { company, ...proposal }: Proposal,
): Promise<void> {
  const { transaction, officeId, now } = books;
  if (await transaction.defaultCase.findFirst({ where: { ...cause, status: { not: 'lapsed' } } })) return;
  await transaction.defaultCase.create({
    data: { ...cause, ...proposal, officeId, companyId: company.id, proposedAt: new Date(now) },
  });
  await announce(books, {
    by: null,
    company,
    borderId: borderOf(proposal.direction),
    action: 'default.proposed',
    details: { grounds: proposal.grounds },
    title: `Default proposed: ${company.name}`,
    text: `${proposal.grounds} Nothing is drawn or taken until the office confirms the default under Late payment. It lapses if this is put right first.`,
  });
}

export async function lapseProposals(
  books: Books,
  causes: { invoiceId: { in: string[] } } | { rightId: string },
  why: string,
): Promise<void> {
  const lapsed = await books.transaction.defaultCase.updateManyAndReturn({
    where: { ...causes, status: 'proposed' },
    data: { status: 'lapsed', endedAt: new Date(books.now) },
    include: { company: true },
  });
  for (const { company, direction, grounds } of lapsed) {
    await announce(books, {
      by: null,
      company,
      borderId: borderOf(direction),
      action: 'default.lapsed',
      title: `The proposed default has lapsed: ${company.name}`,
      text: `${why} The grounds were: ${grounds}`,
    });
  }
}
