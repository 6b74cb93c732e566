import { billAsOf } from '../billing/run';
import type { Context } from '../platform/context';
import { seedCurtailment } from './curtailment';
import { seedFinance } from './finance';
import type { Cast } from './generated-auction';
import { seedIntraday } from './intraday';
import { seedNominations } from './nominations';
import { seedSecondary } from './secondary';
import { seedSpreads } from './spreads';

/** On the first start, once there are awards: a past and a present for the rights that came of them. */
export async function seedRights(context: Context, cast: Cast): Promise<void> {
  await seedFinance(context, cast);
  await seedNominations(context, cast);
  // After the nominations: a curtailment first lets all that is not nominated lapse.
  await seedCurtailment(context, cast);
  await seedSpreads(context);
  // The credits for what was curtailed or not nominated, so that no reconciliation finds them missing.
  const { general } = context.databases;
  await billAsOf(general, cast.officeId, await context.clock.now(general));
  await seedSecondary(context, cast);
  await seedIntraday(context, cast);
}
