import { randomUUID } from 'node:crypto';
import type { User } from '../../shared/api/accounts';
import type { ParticipantDetails } from '../../shared/api/participants';
import { InputError } from '../../shared/input-error';
import { requireOperator } from '../access/roles';
import { audit, type AuditEntry } from '../audit/audit';
import { relatedGroups } from '../companies/companies';
import { setVatRate } from '../cover/vat';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Company } from '../platform/prisma-client/client';
import { tellOfChange } from './command';
import { findParticipant, officesOf } from './store';

interface Change extends Pick<AuditEntry, 'action' | 'details'> {
  /** What is changed holds on every border, so each of these companies and all their offices are told. */
  news?: { of: readonly string[]; text: string };
}

function changeCompany(
  { databases, clock }: Context,
  user: User,
  id: string,
  work: (transaction: Queries, company: Company, now: number) => Promise<Change>,
): Promise<undefined> {
  const officeId = requireOperator(user);
  return databases.general.$transaction(async (transaction) => {
    await lock(transaction, 'exclusive', 'companies');
    const company = await findParticipant(transaction, user, id);
    const at = await clock.now(transaction);
    const { news, ...entry } = await work(transaction, company, at);
    await audit(transaction, { ...entry, at, by: user, subject: company.name, concernedId: company.id });
    const companyIds = news?.of ?? [company.id];
    const borders = await transaction.border.findMany({
      where: { admissions: { some: { companyId: company.id } } },
    });
    const offices = officesOf(...borders);
    await tellOfChange(transaction, companyIds, offices);
    if (news) {
      const to = [...companyIds, ...offices].filter((other) => other !== officeId);
      const title = `Details changed: ${company.name}`;
      await notify(transaction, { to, at, kind: 'participant-changed', title, text: news.text });
    }
    return undefined;
  });
}

export async function setInsolvency(
  transaction: Queries,
  key: { companyId: string; officeId: string },
  isInsolvent: boolean,
): Promise<void> {
  await (isInsolvent
    ? transaction.insolvency.createMany({ data: [key], skipDuplicates: true })
    : transaction.insolvency.deleteMany({ where: key }));
}

export function updateDetails(
  context: Context,
  user: User,
  id: string,
  details: ParticipantDetails,
): Promise<undefined> {
  const { name, address, vatNumber, vatPercent, isInsolvent } = details;
  return changeCompany(context, user, id, async (transaction, company, now) => {
    const key = { companyId: company.id, officeId: user.company.id };
    await transaction.company.update({ where: { id: company.id }, data: { name, address, vatNumber } });
    await setVatRate(transaction, key, vatPercent, now);
    await setInsolvency(transaction, key, isInsolvent);
    const isSame = name === company.name && address === company.address && vatNumber === company.vatNumber;
    const text = `${user.company.name} now has the company as ${name}, ${address}, VAT number ${vatNumber ?? 'none'}.`;
    return {
      action: 'participant.changed',
      details: {
        name,
        address,
        vatNumber: vatNumber ?? 'none',
        vatPercent,
        insolvent: isInsolvent ? 'yes' : 'no',
      },
      news: isSame ? undefined : { of: [company.id], text },
    };
  });
}

export function relate(context: Context, user: User, id: string, relatedId: string): Promise<undefined> {
  return changeCompany(context, user, id, async (transaction, company) => {
    const officeId = user.company.id;
    const other = await findParticipant(transaction, user, relatedId);
    if (other.id === company.id) throw new InputError('relatedId', 'That is the same company. Name another');
    const groups = await relatedGroups(transaction, officeId);
    const joined = [groups.get(other.id), groups.get(company.id)].filter((group) => group !== undefined);
    if (joined.length === 2 && joined[0] === joined[1]) {
      throw new Refusal('already-exists', `${company.name} and ${other.name} are already related.`);
    }
    const group = randomUUID();
    await transaction.relation.updateMany({ where: { officeId, group: { in: joined } }, data: { group } });
    await transaction.relation.createMany({
      data: [company, other].map(({ id: companyId }) => ({ officeId, companyId, group })),
      skipDuplicates: true,
    });
    const text = `${user.company.name} has recorded ${company.name} and ${other.name} as related. They share any dominance cap in its auctions.`;
    return {
      action: 'participant.related',
      details: { relatedTo: other.name },
      news: { of: [company.id, other.id], text },
    };
  });
}

export function unrelate(context: Context, user: User, id: string): Promise<undefined> {
  return changeCompany(context, user, id, async (transaction, { id: companyId, name }) => {
    const officeId = user.company.id;
    const groups = await relatedGroups(transaction, officeId);
    if (!groups.has(companyId)) throw new Refusal('wrong-status', `${name} has no related companies.`);
    const members = [...groups.keys()].filter((member) => groups.get(member) === groups.get(companyId));
    // One company alone is no group.
    const leaving = members.length > 2 ? [companyId] : members;
    await transaction.relation.deleteMany({ where: { officeId, companyId: { in: leaving } } });
    const text = `${user.company.name} has recorded that ${name} no longer has related companies.`;
    return { action: 'participant.unrelated', news: { of: members, text } };
  });
}
