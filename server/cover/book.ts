import type { User } from '../../shared/api/accounts';
import type { NewMovement } from '../../shared/api/cover';
import { auctionTitle } from '../../shared/auction/title';
import { marketDay, timeLabel } from '../../shared/calendar/market-time';
import { dateLabel } from '../../shared/calendar/wording';
import {
  guaranteedOn,
  type Holdings,
  holdingsAfter,
  type Movement,
  MOVEMENT_LABELS,
} from '../../shared/participants/cover-ledger';
import { ratingLabel } from '../../shared/participants/ratings';
import { euros } from '../../shared/wording';
import { moneyText } from '../../shared/units/money';
import { requireCoverBooker } from '../access/participants';
import { readAuction } from '../auctions/auction';
import { audit } from '../audit/audit';
import { lockBooks } from '../journal/journal';
import { notify } from '../notices/notify';
import { tellOfChange } from '../participants/command';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Company } from '../platform/prisma-client/client';
import { type AccountKey, loadAccount, lockCover } from './account';
import { coveredAuctions, loadCommitments, unsettledOf } from './commitments';
import { owedOnCredit } from './credit';
import { entryFor, type Situation } from './movements';
import { type CoverPath, findAccount } from './present';
import { requireWinsSecured } from './promised-wins';
import { scheduleReminder } from './reminders';
import { postDeposits } from './settlements';
import { vatPercentOf } from './vat';

/** When the cover that this movement hands back was asked for, if bids could rest on it. */
function requestedAtFor({ guarantees, repayment }: Holdings, { kind, guarantee }: Movement): number | null {
  if (kind === 'deposit-repaid') return repayment?.requestedAt ?? null;
  if (kind !== 'guarantee-released') return null;
  return guarantees.find(({ id }) => id === guarantee?.id)?.releaseRequestedAt ?? null;
}

/**
 * No bid can use cover once it is asked back, but earlier bids may rest on it. The office must not learn whether
 * any do. So it waits for the result of every auction that was open by then, whoever has bid in it.
 */
async function requireNoBidsOn(queries: Queries, officeId: string, requestedAt: number): Promise<void> {
  const last = await queries.auction.findFirst({
    where: {
      ...coveredAuctions(officeId),
      state: { in: ['published', 'held', 'closed'] },
      opensAt: { lte: new Date(requestedAt) },
    },
    orderBy: { closesAt: 'desc' },
  });
  if (!last) return;
  const auction = `${auctionTitle(readAuction(last))}, with its gate on ${timeLabel(last.closesAt.getTime())}`;
  throw new Refusal(
    'condition-not-met',
    `Cover goes back once every auction that was open at the request has its result, since bids may rest on it. The last is ${auction}.`,
  );
}

function requireDebtsCovered({ movements, unsettled, today }: Situation, movement: Movement): void {
  const after = holdingsAfter([...movements, movement]);
  const left = after.deposit.plus(guaranteedOn(after, today, null));
  if (unsettled.lessThanOrEqualTo(left)) return;
  throw new Refusal(
    'condition-not-met',
    `Wins of ${euros(unsettled)} are not settled, and only ${euros(left)} of cover would be left. Invoice them and book their payment first.`,
  );
}

async function announce(
  transaction: Queries,
  user: User,
  key: AccountKey,
  company: Company,
  movement: Movement,
): Promise<void> {
  const { kind, at, amount, reference, guarantee } = movement;
  const other = user.company.id === key.officeId ? key.companyId : key.officeId;
  const terms = guarantee && {
    bank: `${guarantee.bank}, rated ${ratingLabel(guarantee.rating)}`,
    validUntil: dateLabel(guarantee.expiresOn),
  };
  await audit(transaction, {
    at,
    by: user,
    action: `cover.${kind}`,
    subject: company.name,
    concernedId: other,
    details: { amount: euros(amount), ...(reference && { reference }), ...terms },
  });
  const facts = [
    euros(amount),
    reference && `reference ${reference}`,
    terms && `${terms.bank}, valid until ${terms.validUntil}`,
  ];
  await notify(transaction, {
    to: [other],
    at,
    kind: 'cover-changed',
    title: `${MOVEMENT_LABELS[kind]}: ${company.name}`,
    text: `${user.company.name} has booked this: ${facts.filter(Boolean).join(', ')}.`,
  });
  await tellOfChange(transaction, [key.companyId], [key.officeId]);
}

export function bookMovement(
  { databases, clock }: Context,
  user: User,
  path: CoverPath,
  request: NewMovement,
): Promise<undefined> {
  requireCoverBooker(user, request.kind);
  return databases.general.$transaction(async (transaction) => {
    const { company, key } = await findAccount(transaction, user, path);
    await lockBooks(transaction, key.officeId);
    await lockCover(transaction, company.id);
    const vatPercent = await vatPercentOf(transaction, key);
    if (vatPercent === null) {
      throw new Refusal(
        'condition-not-met',
        `The office has no VAT rate for ${company.name}. An operator sets it in the company's details.`,
      );
    }
    const at = await clock.now(transaction);
    const account = await loadAccount(transaction, key);
    const situationNow = async (): Promise<Situation> => ({
      ...account,
      today: marketDay(at).toString(),
      unsettled: unsettledOf(account.held, await loadCommitments(transaction, key)),
    });
    const movement = { ...entryFor(await situationNow(), request), kind: request.kind, at };
    const requestedAt = requestedAtFor(account.held, movement);
    if (requestedAt !== null) {
      await requireNoBidsOn(transaction, key.officeId, requestedAt);
      // Read again, since the last of those auctions may only just have been cleared.
      const situation = await situationNow();
      const onCredit = await owedOnCredit(transaction, key, vatPercent);
      const unsettled = onCredit.gt(0) ? situation.unsettled.plus(onCredit) : situation.unsettled;
      requireDebtsCovered({ ...situation, unsettled }, movement);
    }
    if (movement.kind === 'guarantee-released')
      await requireWinsSecured(transaction, key, holdingsAfter([...account.movements, movement]), at);
    const { guarantee, amount, ...entry } = movement;
    const { id: guaranteeId, ...facts } = guarantee ?? {};
    const number = account.movements.length + 1;
    await transaction.coverMovement.create({
      data: { ...key, ...entry, ...facts, guaranteeId, number, at: new Date(at), amount: moneyText(amount) },
    });
    await postDeposits({ transaction, officeId: key.officeId, now: at }, [
      { ...movement, companyId: company.id },
    ]);
    await scheduleReminder(transaction, key, account.held, movement);
    await announce(transaction, user, key, company, movement);
    return undefined;
  });
}
