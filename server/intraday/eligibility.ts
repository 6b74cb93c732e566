import { marketDay, timeLabel } from '../../shared/calendar/market-time';
import { holdingsAfter } from '../../shared/participants/cover-ledger';
import { reasonBarred } from '../../shared/participants/eligibility';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { papersOf } from '../participants/store';
import type { Command } from './command';

/** Why a company may have no intraday capacity, with no full stop; `null` if it may. */
export async function reasonBarredFromIntraday(
  { transaction, border, now }: Omit<Command, 'user'>,
  direction: string,
  companyId: string,
): Promise<string | null> {
  const where = { borderId: border.id, companyId };
  const standing = await transaction.intradayStanding.findFirst({ where });
  if (standing?.excludedAt) {
    const since = timeLabel(standing.excludedAt.getTime());
    return `The company has been excluded from intraday on ${border.id} since ${since}. Ask a TSO to readmit it`;
  }
  const admission = await transaction.admission.findFirst({ where });
  const rulebook = readRulebook(border.rulebook);
  // It costs nothing, so it needs no guarantee.
  const reason = reasonBarred(
    { ...rulebook, participation: { ...rulebook.participation, guarantee: null } },
    { direction, horizon: 'daily', day: marketDay(now) },
    {
      admission: admission ? { status: admission.status, papers: papersOf(admission) } : undefined,
      held: holdingsAfter([]),
    },
  );
  return reason && `Intraday is open to those who may bid in the daily auction. ${reason}`;
}
