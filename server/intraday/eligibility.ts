import type { Temporal } from 'temporal-polyfill';
import type { NominationDay } from '../../shared/api/nominations';
import { marketDay, timeLabel } from '../../shared/calendar/market-time';
import { holdingsAfter } from '../../shared/participants/cover-ledger';
import { reasonBarred } from '../../shared/participants/eligibility';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { nominationDay } from '../nominations/day';
import { requireRules } from '../nominations/rules';
import { papersOf } from '../participants/store';
import type { Queries } from '../platform/database/database';
import type { Command } from './command';

export interface Use {
  companyId: string;
  direction: string;
  day: Temporal.PlainDate;
}

/** Intraday capacity counts as nominated, so it has the conditions and the counterpart of a nomination. */
async function conditionsOf(queries: Queries, { companyId, direction, day }: Use): Promise<NominationDay> {
  const company = await queries.company.findUniqueOrThrow({ where: { id: companyId } });
  return nominationDay(queries, { rules: await requireRules(queries, direction), direction, day }, company);
}

/** The company's 1:1 partner on that day, or else the company itself. */
export async function counterpartIdOf(queries: Queries, use: Use): Promise<string> {
  const { eic } = (await conditionsOf(queries, use)).counterpart;
  return (await queries.company.findUniqueOrThrow({ where: { eic } })).id;
}

/** Why a company may have no intraday capacity, with no full stop; `null` if it may. */
export async function reasonBarredFromIntraday(
  { transaction, border, now }: Omit<Command, 'user'>,
  use: Use,
): Promise<string | null> {
  const where = { borderId: border.id, companyId: use.companyId };
  const standing = await transaction.intradayStanding.findFirst({ where });
  if (standing?.excludedAt) {
    const since = timeLabel(standing.excludedAt.getTime());
    return `The company has been excluded from intraday on ${border.id} since ${since}. Ask a TSO to readmit it`;
  }
  const admission = await transaction.admission.findFirst({ where });
  const rulebook = readRulebook(border.rulebook);
  // It costs nothing, so it needs nothing that secures a payment.
  const papers = rulebook.participation.papers.filter(({ securesPayment }) => !securesPayment);
  const reason = reasonBarred(
    { ...rulebook, participation: { ...rulebook.participation, guarantee: null, papers } },
    { direction: use.direction, horizon: 'daily', day: marketDay(now) },
    {
      admission: admission ? { status: admission.status, papers: papersOf(admission) } : undefined,
      held: holdingsAfter([]),
    },
  );
  if (reason) return `Intraday is open to those who may bid in the daily auction. ${reason}`;
  return (await conditionsOf(transaction, use)).hindrances.join('. ') || null;
}
