import { Temporal } from 'temporal-polyfill';
import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { PageQuery } from '../../shared/api/fields';
import type { NewPosting, Posting as ApiPosting, PostingPage } from '../../shared/api/secondary';
import { directionLabel } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { PRODUCTS } from '../../shared/calendar/products';
import { InputError } from '../../shared/input-error';
import { borderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { Rulebook } from '../../shared/rulebooks/rulebook';
import { deadlineOf } from '../../shared/secondary/deadlines';
import { priceText, priceTextToCents } from '../../shared/units/quantities';
import { requireTrader } from '../access/roles';
import { removablePostings, requireAdmitted, visiblePostings } from '../access/secondary';
import { audit } from '../audit/audit';
import { findBorder } from '../borders/border';
import { companiesById, type Named } from '../companies/names';
import { tellCompanies } from '../events/events';
import { notify } from '../notices/notify';
import { participantsOn } from '../participants/bidders';
import type { Context } from '../platform/context';
import { lock } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { toPage } from '../platform/paging';
import type { Posting } from '../platform/prisma-client/client';
import { officesOn, rowsAfter } from './lookup';
import { requireInTime, secondaryTermsOf } from './source';
import type { Step } from './transfer-steps';

const MAX_POSTINGS = 50;

function present(posting: Posting, company: Named): ApiPosting {
  const { id, side, direction, firstDay, lastDay, mw, priceCents, note } = posting;
  return {
    ...{ id, company, side, direction, firstDay, lastDay, mw, note },
    product: z.enum(PRODUCTS).parse(posting.product),
    price: priceCents === null ? null : priceText(priceCents),
    postedAt: posting.postedAt.toISOString(),
    expiresAt: posting.expiresAt.toISOString(),
  };
}

const labelOf = ({ side, mw, direction, firstDay, lastDay }: Posting): string =>
  `${side} ${mw} MW ${directionLabel(direction)}, ${firstDay} to ${lastDay}`;

async function record({ transaction, now, by }: Step, posting: Posting, event: string): Promise<void> {
  const { borderId, companyId } = posting;
  const concernedId = by?.company.id === companyId ? undefined : companyId;
  await audit(transaction, {
    at: now,
    by,
    action: `posting.${event}`,
    subject: labelOf(posting),
    borderId,
    concernedId,
  });
  const readers = [
    ...(await participantsOn(transaction, borderId)),
    ...(await officesOn(transaction, borderId)),
  ];
  await tellCompanies(transaction, readers, 'postings');
}

/** A posting never outlasts the chance to transfer its last day. */
function expiryOf(rulebook: Rulebook, { firstDay, lastDay, expiresAt }: NewPosting, now: number): number {
  if (lastDay < firstDay) throw new InputError('lastDay', 'It is before the first day. Swap the two');
  const { cutoff } = secondaryTermsOf(rulebook).transfer;
  const deadlineFor = (day: string): number => deadlineOf(rulebook, cutoff, Temporal.PlainDate.from(day));
  requireInTime(now, deadlineFor(firstDay), 'A transfer must be made', cutoff);
  if (expiresAt === undefined) return deadlineFor(firstDay);
  const [expiry, latest] = [Date.parse(expiresAt), deadlineFor(lastDay)];
  if (expiry > now && expiry <= latest) return expiry;
  throw new InputError(
    'expiresAt',
    `Choose a time between now and ${timeLabel(latest)}, the last chance to transfer`,
  );
}

export function createPosting(
  { databases, clock }: Context,
  user: User,
  input: NewPosting,
): Promise<ApiPosting> {
  const companyId = requireTrader(user);
  const { side, direction, product, firstDay, lastDay, mw, price, note } = input;
  return databases.general.$transaction(async (transaction) => {
    const { id: borderId, rulebook } = await findBorder(transaction, borderOf(direction));
    await requireAdmitted(transaction, user, borderId);
    await lock(transaction, 'exclusive', `postings ${companyId}`);
    const now = await clock.now(transaction);
    const expiresAt = new Date(expiryOf(readRulebook(rulebook), input, now));
    const standing = await transaction.posting.count({
      where: { companyId, expiresAt: { gt: new Date(now) } },
    });
    if (standing >= MAX_POSTINGS)
      throw new Refusal(
        'condition-not-met',
        `A company may have ${MAX_POSTINGS} postings. Withdraw one first.`,
      );
    const posting = await transaction.posting.create({
      data: {
        ...{ borderId, companyId, side, direction, product, firstDay, lastDay, mw, note, expiresAt },
        priceCents: price === undefined ? null : priceTextToCents(price),
        postedAt: new Date(now),
      },
    });
    await record({ transaction, now, by: user }, posting, 'made');
    return present(posting, { id: companyId, name: user.company.name });
  });
}

/** Withdrawing a posting ends it now. Its row stays, so that a cursor that names it still works. */
export function withdrawPosting({ databases, clock }: Context, user: User, id: string): Promise<void> {
  return databases.general.$transaction(async (transaction) => {
    const removable = await removablePostings(transaction, user);
    const posting = isUuid(id) && (await transaction.posting.findFirst({ where: { id, ...removable } }));
    if (!posting) throw new Refusal('not-found', 'There is no such posting that you could withdraw.');
    const now = await clock.now(transaction);
    const { count } = await transaction.posting.updateMany({
      where: { id, expiresAt: { gt: new Date(now) } },
      data: { expiresAt: new Date(now) },
    });
    if (count === 0) return;
    await record({ transaction, now, by: user }, posting, 'withdrawn');
    if (posting.companyId === user.company.id) return;
    await notify(transaction, {
      to: [posting.companyId],
      at: now,
      kind: 'posting-removed',
      title: 'A posting is removed',
      text: `${user.company.name} has taken your posting off the notice board: ${labelOf(posting)}.`,
    });
  });
}

export async function listPostings(
  { databases: { general }, clock }: Context,
  user: User,
  { limit, cursor }: PageQuery,
): Promise<PostingPage> {
  const visible = await visiblePostings(general, user);
  const after = await rowsAfter(cursor, (id) => general.posting.findFirst({ where: { id, ...visible } }));
  // Nobody can deal with a company that has left the border.
  const gone = await general.admission.findMany({
    where: { ...visible, status: { not: 'admitted' } },
    select: { companyId: true, borderId: true },
  });
  const found = await general.posting.findMany({
    where: { ...visible, ...after, expiresAt: { gt: new Date(await clock.now(general)) }, NOT: gone },
    orderBy: { rank: 'desc' },
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  const company = await companiesById(
    general,
    rows.map(({ companyId }) => companyId),
  );
  return { postings: rows.map((row) => present(row, company(row.companyId))), nextCursor };
}
