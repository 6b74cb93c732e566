import type { User } from '../../shared/api/accounts';
import type { LossEstimate, LossQuery } from '../../shared/api/curtailment';
import { at } from '../../shared/at';
import { compensationLines, totalsOf } from '../../shared/curtailment/compensation';
import { curtail } from '../../shared/curtailment/cut';
import { periodFaults, readPeriod, spanOfPeriods } from '../../shared/curtailment/periods';
import { priceBySpread } from '../../shared/curtailment/spread';
import { borderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { requireParticipant } from '../access/roles';
import { findBorder } from '../borders/border';
import type { Context } from '../platform/context';
import { invalidRequest } from '../platform/http/problem';
import { findRights } from '../rights/ledger';
import { loadSpreads } from '../spreads/store';
import { linePresenter, presentTotals } from './present';

/** It reads only the company's own rights, so its answer tells nothing of anyone else's. */
export async function estimateCompensation(
  { databases: { general }, clock }: Context,
  user: User,
  query: LossQuery,
): Promise<LossEstimate> {
  const holderId = requireParticipant(user);
  const direction = query.direction.toUpperCase();
  const border = await findBorder(general, borderOf(direction));
  const cause = {
    terms: readRulebook(border.rulebook).curtailment,
    isForceMajeure: false,
  };
  const periods = [readPeriod(query)];
  const faults = periodFaults(periods, await clock.now(general));
  if (faults.length > 0) throw invalidRequest(faults.map(({ field, message }) => ({ field, message })));

  const span = spanOfPeriods(periods);
  const rights = await findRights(general, span, { direction, holderId });
  const limits = Array.from({ length: span.to - span.from }, (_, hour) =>
    Math.max(0, rights.reduce((mw, { held }) => mw + at(held, hour), 0) - query.mw),
  );
  const cuts = curtail(rights, limits, cause.terms);
  const unpriced = rights.flatMap((right, index) =>
    compensationLines(cause, right, span.from, at(cuts, index)).map((line) => ({
      ...line,
      rightId: right.id,
    })),
  );
  const spreads = await loadSpreads(general, direction, span);
  // With no cap, since what is left of that would tell of others' compensation.
  const lines = priceBySpread(unpriced, (hour) => spreads.get(hour), null);
  const present = await linePresenter(
    general,
    lines.map(({ rightId }) => rightId),
  );
  return { ...presentTotals(totalsOf(lines)), lines: lines.map((line) => present(line.rightId, line)) };
}
