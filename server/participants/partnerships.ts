import type { NewPartnership, PartnershipEnd } from '../../shared/api/participants';
import { addMonths } from '../../shared/calendar/days';
import { monthsLabel } from '../../shared/calendar/wording';
import { InputError } from '../../shared/input-error';
import { operatedOffice } from '../access/roles';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import type { Company, Partnership, Prisma } from '../platform/prisma-client/client';
import { type Command, record, requireStatus } from './command';
import { requireNotice } from './monthly-notice';

type Span = Pick<Partnership, 'firstMonth' | 'lastMonth'>;

export function involving(companyIds: string[]): Prisma.PartnershipWhereInput {
  return { OR: [{ companyId: { in: companyIds } }, { counterpartId: { in: companyIds } }] };
}

function overlapping({ firstMonth, lastMonth }: Span): Prisma.PartnershipWhereInput {
  return { firstMonth: { lte: lastMonth }, lastMonth: { gte: firstMonth } };
}

/** Only a confirmed one binds, so that nobody can block a company by naming it. */
async function requireExclusive(
  { transaction, admission }: Command,
  span: Span,
  pair: Company[],
): Promise<void> {
  for (const { id, name } of pair) {
    const where = {
      borderId: admission.borderId,
      isConfirmed: true,
      ...involving([id]),
      ...overlapping(span),
    };
    if ((await transaction.partnership.count({ where })) === 0) continue;
    throw new Refusal(
      'condition-not-met',
      `A 1:1 partnership is exclusive, and ${name} already has one in some of these months. It must be ended first.`,
    );
  }
}

function otherSide(
  { transaction, company }: Command,
  { companyId, counterpartId }: Partnership,
): Promise<Company> {
  return transaction.company.findUniqueOrThrow({
    where: { id: companyId === company.id ? counterpartId : companyId },
  });
}

async function announce(
  command: Command,
  other: Company,
  deed: 'proposed' | 'agreed' | 'ended',
  { text, details }: { text: string; details: Record<string, string> },
): Promise<void> {
  const pair = `${command.company.name} and ${other.name}`;
  await record(command, {
    action: `partnership.${deed}`,
    details: { counterpart: other.name, ...details },
    alsoTo: other.id,
    notice: {
      kind: `partnership-${deed}`,
      title: `1:1 partnership ${deed} on ${command.admission.borderId}: ${pair}`,
      text,
    },
  });
}

export async function notifyPartnership(command: Command, request: NewPartnership): Promise<void> {
  const { transaction, company, admission, user } = command;
  const { eic, receivedAt, ...span } = request;
  const { borderId } = admission;
  requireStatus(command, 'name a counterpart', 'registered', 'admitted');
  if (span.lastMonth < span.firstMonth) {
    throw new InputError('lastMonth', `It is before the first month. Give ${span.firstMonth} or a later one`);
  }
  const received = requireNotice(command, 'counterpart', span.firstMonth, receivedAt);
  const other = await transaction.company.findFirst({
    where: {
      eic,
      id: { not: company.id },
      admissions: { some: { borderId, status: { in: ['registered', 'admitted'] } } },
    },
  });
  if (!other)
    throw new InputError(
      'eic',
      `No other participant on ${borderId} has this code. Check it with your counterpart`,
    );
  // A participant learns nothing of another's partnerships by naming it. Those are checked when it confirms.
  const isConfirmed = operatedOffice(user) !== undefined;
  await requireExclusive(command, span, isConfirmed ? [company, other] : [company]);
  const key = { borderId, companyId: company.id };
  const unanswered = await transaction.partnership.count({ where: { ...key, ...overlapping(span) } });
  if (unanswered > 0 && !isConfirmed) {
    throw new Refusal(
      'already-exists',
      'You have already named a counterpart for some of these months. Withdraw that first.',
    );
  }
  await transaction.partnership.deleteMany({ where: { ...key, ...overlapping(span), isConfirmed: false } });
  await transaction.partnership.create({ data: { ...key, ...span, counterpartId: other.id, isConfirmed } });
  const months = monthsLabel(span.firstMonth, span.lastMonth);
  const text = isConfirmed
    ? `It holds for ${months}.`
    : `It is to hold for ${months}, once ${other.name} has confirmed it under Admission and cover.`;
  await announce(command, other, isConfirmed ? 'agreed' : 'proposed', {
    text,
    details: { months, received },
  });
}

async function findPartnership({ transaction, admission }: Command, id: string): Promise<Partnership> {
  const where = { id, borderId: admission.borderId, ...involving([admission.companyId]) };
  const found = isUuid(id) && (await transaction.partnership.findFirst({ where }));
  if (found) return found;
  throw new Refusal('not-found', 'There is no such partnership. It may have been withdrawn.');
}

export async function confirmPartnership(command: Command, id: string): Promise<void> {
  const partnership = await findPartnership(command, id);
  const other = await otherSide(command, partnership);
  if (partnership.isConfirmed) throw new Refusal('wrong-status', 'This partnership is already confirmed.');
  if (partnership.counterpartId !== command.company.id) {
    throw new Refusal('forbidden', `Only ${other.name}, which was named, can confirm it.`);
  }
  requireStatus(command, 'confirm a partnership', 'registered', 'admitted');
  const received = requireNotice(command, 'counterpart', partnership.firstMonth);
  await requireExclusive(command, partnership, [command.company, other]);
  await command.transaction.partnership.update({ where: { id }, data: { isConfirmed: true } });
  const months = monthsLabel(partnership.firstMonth, partnership.lastMonth);
  await announce(command, other, 'agreed', {
    text: `It holds for ${months}.`,
    details: { months, received },
  });
}

async function cutShort(
  command: Command,
  partnership: Partnership,
  fromMonth: string,
  details: Record<string, string> = {},
): Promise<void> {
  const { id, firstMonth, lastMonth, isConfirmed } = partnership;
  const isDropped = !isConfirmed || fromMonth <= firstMonth;
  await (isDropped
    ? command.transaction.partnership.delete({ where: { id } })
    : command.transaction.partnership.update({
        where: { id },
        data: { lastMonth: addMonths(fromMonth, -1) },
      }));
  const months = monthsLabel(isDropped ? firstMonth : fromMonth, lastMonth);
  await announce(command, await otherSide(command, partnership), 'ended', {
    text: `It will not hold for ${months}.`,
    details: { months, ...details },
  });
}

export async function endPartnership(command: Command, id: string, end: PartnershipEnd): Promise<void> {
  const partnership = await findPartnership(command, id);
  const { firstMonth, lastMonth, isConfirmed } = partnership;
  if (!isConfirmed) return cutShort(command, partnership, firstMonth);
  if (end.fromMonth < firstMonth || end.fromMonth > lastMonth) {
    throw new InputError(
      'fromMonth',
      `It holds for ${monthsLabel(firstMonth, lastMonth)}. Give one of those months`,
    );
  }
  const received = requireNotice(command, 'counterpart', end.fromMonth, end.receivedAt);
  await cutShort(command, partnership, end.fromMonth, { received });
}

/** A company that leaves the border frees its counterparts after this month. */
export async function dissolvePartnerships(command: Command, thisMonth: string): Promise<void> {
  const { companyId, borderId } = command.admission;
  const partnerships = await command.transaction.partnership.findMany({
    where: { borderId, ...involving([companyId]), lastMonth: { gt: thisMonth } },
  });
  for (const partnership of partnerships) await cutShort(command, partnership, addMonths(thisMonth, 1));
}
