import type { User } from '../../shared/api/accounts';
import type { BillingResumption, Restore, RestoreHold } from '../../shared/api/restore';
import { marketDay } from '../../shared/calendar/market-time';
import {
  faultOfLastIssued,
  invoiceNumber,
  numberRange,
  seriesOfYears,
} from '../../shared/settlement/numbering';
import { participantsOf } from '../access/finance';
import { requireOperator } from '../access/roles';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { lastSequences } from '../invoices/numbers';
import { lockBooks } from '../journal/journal';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { invalidRequest, Refusal } from '../platform/http/problem';
import type { InvoiceGap, RestoreHold as HoldRow } from '../platform/prisma-client/client';

async function doubtfulSeries(queries: Queries, hold: HoldRow, now: number): Promise<RestoreHold['series']> {
  if (hold.billingResumedAt) return [];
  const last = await lastSequences(queries, hold.officeId);
  const names = seriesOfYears(marketDay(hold.backupTakenAt.getTime()).year, marketDay(now).year);
  return names.map((name) => ({ name, last: last.get(name) ?? 0 }));
}

function presentGap({ series, firstSequence, lastSequence }: InvoiceGap): RestoreHold['gaps'][number] {
  return { first: invoiceNumber(series, firstSequence), last: invoiceNumber(series, lastSequence) };
}

export async function describeRestore(queries: Queries, user: User, now: number): Promise<Restore> {
  const holds = await queries.restoreHold.findMany({ orderBy: { backupTakenAt: 'asc' } });
  const own = holds.find(({ officeId }) => officeId === user.company.id);
  const shown = own ?? holds[0];
  if (!shown) return { restore: null, hold: null };
  const restore = {
    backupTakenAt: shown.backupTakenAt.toISOString(),
    restoredAt: shown.restoredAt.toISOString(),
  };
  if (!own) return { restore, hold: null };
  const gaps = await queries.invoiceGap.findMany({
    where: { officeId: own.officeId },
    orderBy: [{ series: 'asc' }, { firstSequence: 'asc' }],
  });
  return {
    restore,
    hold: {
      gatesResumedAt: own.gatesResumedAt?.toISOString() ?? null,
      billingResumedAt: own.billingResumedAt?.toISOString() ?? null,
      series: await doubtfulSeries(queries, own, now),
      gaps: gaps.map(presentGap),
    },
  };
}

/** `settle` does what must come first, and returns the details for the audit log. */
function resume(
  { databases, clock }: Context,
  user: User,
  part: 'gates' | 'billing',
  settle?: (transaction: Queries, hold: HoldRow, now: number) => Promise<Record<string, string>>,
): Promise<Restore> {
  const officeId = requireOperator(user);
  const column = `${part}ResumedAt` as const;
  return databases.general.$transaction(async (transaction) => {
    await lockBooks(transaction, officeId);
    const hold = await transaction.restoreHold.findFirst({ where: { officeId, [column]: null } });
    if (!hold)
      throw new Refusal('wrong-status', `No restore holds your ${part}, so there is nothing to resume.`);
    const now = await clock.now(transaction);
    const details = await settle?.(transaction, hold, now);
    await transaction.restoreHold.update({ where: { officeId }, data: { [column]: new Date(now) } });
    await audit(transaction, {
      at: now,
      by: user,
      action: `${part}.resumed`,
      subject: user.company.name,
      details,
    });
    await tellCompanies(transaction, [officeId], 'restore');
    return describeRestore(transaction, user, now);
  });
}

export function resumeGates(context: Context, user: User): Promise<Restore> {
  return resume(context, user, 'gates');
}

/** No series has a default: that nothing was issued in it is a statement too. */
function checkStated(series: RestoreHold['series'], stated: ReadonlyMap<string, number>): void {
  const errors = series.flatMap((each) => {
    const message = faultOfLastIssued(each, stated.get(each.name));
    return message === null ? [] : { field: `lastIssued.${each.name}`, message };
  });
  for (const name of stated.keys()) {
    if (!series.some((each) => each.name === name))
      errors.push({
        field: `lastIssued.${name}`,
        message: 'Nothing can have been issued in it since the backup. Leave it out',
      });
  }
  if (errors.length > 0) throw invalidRequest(errors);
}

async function announceGaps(
  transaction: Queries,
  office: User['company'],
  gaps: InvoiceGap[],
  at: number,
): Promise<void> {
  const participants = await transaction.company.findMany({
    where: participantsOf(office.id),
    select: { id: true },
  });
  await notify(transaction, {
    to: [office.id, ...participants.map(({ id }) => id)],
    at,
    kind: 'invoices-lost',
    title: `Invoices of ${office.name} were lost in a restore`,
    text:
      `The server no longer has ${gaps.map((gap) => numberRange(presentGap(gap))).join(', ')}. ` +
      'What they billed or credited will be issued again under new numbers. If you hold one of them, settle it with the office, and pay only once.',
  });
}

export function resumeBilling(
  context: Context,
  user: User,
  { lastIssued }: BillingResumption,
): Promise<Restore> {
  return resume(context, user, 'billing', async (transaction, hold, now) => {
    const stated = new Map(Object.entries(lastIssued));
    const series = await doubtfulSeries(transaction, hold, now);
    checkStated(series, stated);
    const gaps = series
      .map(({ name, last }) => ({
        officeId: hold.officeId,
        series: name,
        firstSequence: last + 1,
        lastSequence: stated.get(name) ?? last,
        recordedAt: new Date(now),
      }))
      .filter(({ firstSequence, lastSequence }) => firstSequence <= lastSequence);
    await transaction.invoiceGap.createMany({ data: gaps });
    if (gaps.length > 0) await announceGaps(transaction, user.company, gaps, now);
    const listed = (items: string[]): string => items.join(', ') || 'none';
    return {
      lastIssued: listed([...stated].flatMap(([name, last]) => (last > 0 ? invoiceNumber(name, last) : []))),
      lost: listed(gaps.map((gap) => numberRange(presentGap(gap)))),
    };
  });
}
