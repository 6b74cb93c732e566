import { afterAll, beforeAll, expect, test } from 'vitest';
import { type ScratchPostgres, startScratchPostgres } from '../support/database';
import { variants } from '../support/thorough';
import { RULEBOOKS } from './model/rulebooks';
import { simulate } from './simulate';

/** A short run has room for every kind of step only with some seeds. */
const SEEDS: Record<string, string> = { 'cz-at-2010': '2', 'eu-har': '2' };

let postgres: ScratchPostgres;
beforeAll(async () => void (postgres = await startScratchPostgres()));
afterAll(() => postgres.stop());

const isUsual = ({ id }: { id: string }) => ['at-si-2010', 'eu-har'].includes(id);

test.for(
  variants(
    RULEBOOKS.filter(isUsual),
    RULEBOOKS.filter((rules) => !isUsual(rules)),
  ),
)('a winter under $id agrees with the model after each step', { timeout: 300_000 }, async (rules) => {
  const databaseUrl = await postgres.newDatabase();
  const report = await simulate({ rules, seed: SEEDS[rules.id] ?? '1', length: 'short', databaseUrl });
  expect(report.awardedMwh).toBeGreaterThan(0);
});
