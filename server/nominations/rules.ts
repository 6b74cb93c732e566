import type { DeadlineRules } from '../../shared/nominations/deadlines';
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

/** Of the border that a direction crosses; `null` where its rulebook has no nominations. */
export async function findRules(queries: Queries, direction: string): Promise<NominationRules | null> {
  const border = await findBorder(queries, borderOf(direction));
  const rulebook = readRulebook(border.rulebook);
  const terms = rulebook.nominations;
  if (!terms) return null;
  const setTimes = isSetByOperator(terms)
    ? await queries.nominationDeadline.findMany({
        where: { borderId: border.id },
        orderBy: { firstDay: 'asc' },
      })
    : [];
  return { border, rulebook, terms, setTimes };
}

export async function requireRules(queries: Queries, direction: string): Promise<NominationRules> {
  const rules = await findRules(queries, direction);
  if (rules) return rules;
  throw new Refusal(
    'condition-not-met',
    `Under the rulebook of ${borderOf(direction)}, nominations and capacities go to the TSOs' own systems, not here.`,
  );
}
