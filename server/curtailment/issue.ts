import { randomUUID } from 'node:crypto';
import type { User } from '../../shared/api/accounts';
import type { Curtailment, CurtailmentConfirmation } from '../../shared/api/curtailment';
import { at } from '../../shared/at';
import { directionLabel } from '../../shared/auction/title';
import { compensationLines, totalsOf } from '../../shared/curtailment/compensation';
import { monthsOf, statementDueAt } from '../../shared/curtailment/periods';
import { energyLabel, spanLabel } from '../../shared/curtailment/wording';
import { negated, toRuns } from '../../shared/rights/runs';
import { euros, mwSpan } from '../../shared/wording';
import { requireOperator } from '../access/roles';
import { audit } from '../audit/audit';
import { passDeadlines } from '../nominations/duties';
import { reduceNominations } from '../nominations/reduce';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Curtailment as CurtailmentRow } from '../platform/prisma-client/client';
import { sha256 } from '../platform/sha256';
import { book, lockRights } from '../rights/ledger';
import { recheckPending } from '../secondary/pending';
import { priced } from '../spreads/pricing';
import { presentCurtailments } from './listing';
import { announceCurtailment, type BookedLine } from './notices';
import { canLower, findUnsold, lockOffers, lowerOffer } from './offers';
import { type Order, orderText, type Plan, planCurtailment, readOrder, requireCurtailable } from './plan';
import { amountOf } from './present';

function linesOf(order: Order, { span, rights }: Plan): BookedLine[] {
  return monthsOf(span).flatMap(({ month, from, to }) =>
    rights.flatMap(({ right, cut }) =>
      compensationLines(order, right, from, cut.subarray(from - span.from, to - span.from)).map((line) => ({
        ...line,
        rightId: right.id,
        holderId: right.holderId,
        month,
      })),
    ),
  );
}

async function storeLines(
  transaction: Queries,
  curtailmentId: string,
  lines: readonly BookedLine[],
): Promise<void> {
  const rows = lines.map((line) => ({
    ...line,
    id: randomUUID(),
    curtailmentId,
    firstHour: line.from,
    endHour: line.to,
    amount: amountOf(line),
  }));
  // As one JSON parameter, since daily rights have a line for each hour.
  await transaction.$executeRaw`
    INSERT INTO "Compensation" (id, "curtailmentId", "rightId", "holderId", month, "firstHour", "endHour", mwh, "priceCents", amount, settlement)
    SELECT id, "curtailmentId", "rightId", "holderId", month, "firstHour", "endHour", mwh, "priceCents", amount, settlement
    FROM jsonb_populate_recordset(NULL::"Compensation", ${JSON.stringify(rows)}::jsonb)`;
  await transaction.statementDue.createMany({
    data: [...new Set(lines.map(({ month }) => month))].map((month) => ({
      curtailmentId,
      month,
      dueAt: new Date(statementDueAt(month)),
    })),
  });
}

async function carryOut(
  { transaction, user, now }: { transaction: Queries; user: User; now: number },
  order: Order,
  plan: Plan,
  confirmation: string,
): Promise<CurtailmentRow> {
  const { direction, periods, isForceMajeure, cause, border } = order;
  const { span } = plan;
  const row = await transaction.curtailment.create({
    data: {
      ...{ direction, periods, isForceMajeure, cause, confirmation },
      borderId: border.id,
      officeId: user.company.id,
      firstHour: span.from,
      endHour: span.to,
      issuedAt: new Date(now),
    },
  });
  for (const { auction, cut } of plan.offers) {
    const runs = toRuns(span.from, cut);
    if (runs.length > 0) await lowerOffer({ transaction, auction, user, now }, runs);
  }
  await book(
    transaction,
    now,
    plan.rights.map(({ right, cut }) => ({
      rightId: right.id,
      kind: 'curtailment',
      runs: negated(toRuns(span.from, cut)),
      note: `${isForceMajeure ? 'Force majeure' : 'Curtailed'}: ${cause}`,
      causeId: row.id,
    })),
  );
  const [lines, hours] = [priced(linesOf(order, plan), plan.pricing), spanLabel(span)];
  await storeLines(transaction, row.id, lines);
  const { mwh, paidOut, offInvoice, unpricedMwh } = totalsOf(lines);
  await audit(transaction, {
    at: now,
    by: user,
    action: 'curtailment.issued',
    subject: directionLabel(direction),
    borderId: border.id,
    details: {
      hours,
      limit: mwSpan(periods.map(({ remainingMw }) => remainingMw)),
      cause: isForceMajeure ? `${cause} (force majeure)` : cause,
      cut: energyLabel(mwh),
      cost: euros(paidOut.plus(offInvoice)),
      ...(unpricedMwh && { notYetPriced: energyLabel(unpricedMwh) }),
    },
  });
  await announceCurtailment(transaction, order, { lines, hours, now });
  const loss = { direction, span, at: now, why: `${directionLabel(direction)} is curtailed` };
  await reduceNominations(transaction, loss);
  await recheckPending(transaction, loss);
  return row;
}

export function issueCurtailment(
  { databases, clock }: Context,
  user: User,
  request: CurtailmentConfirmation,
): Promise<Curtailment> {
  requireOperator(user);
  return databases.general.$transaction(async (transaction) => {
    const order = await readOrder(transaction, user, request);
    const { direction, terms } = order;
    const confirmation = sha256(`${request.fingerprint} ${orderText(order)}`);
    const findIssued = (): Promise<CurtailmentRow | null> =>
      transaction.curtailment.findUnique({ where: { confirmation } });

    async function issue(): Promise<CurtailmentRow> {
      const asked = await clock.now(transaction);
      const span = requireCurtailable(order, asked);
      const gated = (await findUnsold(transaction, direction, span)).filter((auction) =>
        canLower(auction, terms.offersCutFirst, asked),
      );
      await lockOffers(transaction, gated);
      await lockRights(transaction, direction);
      const meanwhile = await findIssued();
      if (meanwhile) return meanwhile;

      const now = await clock.now(transaction);
      requireCurtailable(order, now);
      // MW that have lapsed or were resold are owed nothing, whether or not a sweep has come by.
      await passDeadlines(transaction, direction, now);
      const first = (await findUnsold(transaction, direction, span)).filter(
        (auction) =>
          canLower(auction, terms.offersCutFirst, now) && gated.some(({ id }) => id === auction.id),
      );
      const plan = await planCurtailment(transaction, order, span, first);
      if (plan.fingerprint !== request.fingerprint) {
        throw new Refusal(
          'preview-outdated',
          'Rights or offers in these hours have changed since the preview, or it was of another order. Nothing is curtailed. Check a new preview.',
        );
      }
      return carryOut({ transaction, user, now }, order, plan, confirmation);
    }

    const row = (await findIssued()) ?? (await issue());
    return at(await presentCurtailments(transaction, [row], {}), 0);
  });
}
