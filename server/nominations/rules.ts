import type { DeadlineRules, SetTime } from '../../shared/nominations/deadlines';
import { isSetByOperator } from '../../shared/nominations/terms';
import { borderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { Rulebook } from '../../shared/rulebooks/rulebook';
import { findBorder } from '../borders/border';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Border } from '../platform/prisma-client/client';

export interface NominationRules extends DeadlineRules {
  border: Border;
  rulebook: Rulebook;
}

/** The earliest first. There are none where the rulebook itself names the times. */
export async function findSetTimes(
  queries: Queries,
  { id, rulebook }: Pick<Border, 'id' | 'rulebook'>,
): Promise<SetTime[]> {
  const terms = readRulebook(rulebook).nominations;
  if (!terms || !isSetByOperator(terms)) return [];
  return queries.nominationDeadline.findMany({ where: { borderId: id }, orderBy: { firstDay: 'asc' } });
}

/** Of the border that a direction crosses; `null` where its rulebook has no nominations. */
export async function findRules(queries: Queries, direction: string): Promise<NominationRules | null> {
  const border = await findBorder(queries, borderOf(direction));
  const rulebook = readRulebook(border.rulebook);
  const terms = rulebook.nominations;
  return terms && { border, rulebook, terms, setTimes: await findSetTimes(queries, border) };
}

export async function requireRules(queries: Queries, direction: string): Promise<NominationRules> {
  const rules = await findRules(queries, direction);
  if (rules) return rules;
  throw new Refusal(
    'condition-not-met',
    `Under the rulebook of ${borderOf(direction)}, nominations and capacities go to the TSOs' own systems, not here.`,
  );
}
