import type { User } from '../../shared/api/accounts';
import { demoRoutes } from '../../shared/api/routes/demo';
import { at } from '../../shared/at';
import { requireOperator } from '../access/roles';
import { instantText } from '../platform/clock';
import { Refusal } from '../platform/http/problem';
import type { Installation } from '../platform/prisma-client/client';
import type { Extension } from '../start';
import { DEMO_PASSWORD, demoUsers } from './accounts';
import { setUpBorders } from './borders';
import { createDemoClock } from './demo-clock';
import type { Cast } from './generated-auction';
import { keepMarketOpen, supplyAuctions } from './market';
import { admitParticipants } from './participants';
import { seedRights } from './rights';
import { demoStatement } from './statement';

function castOf(users: readonly User[]): Cast {
  const newcomer = at(users, 0);
  const operator = at(
    users.filter(({ role }) => role === 'operator'),
    0,
  );
  const rivals = users.filter(({ role, company }) => role === 'trader' && company.id !== newcomer.company.id);
  return { officeId: operator.company.id, operator, newcomer, rivals };
}

/** The product, with generated auctions and a clock that the operator can move on. */
export function demo(realTime: () => number = Date.now): (installation: Installation) => Extension {
  return ({ clockOffsetMs }) => {
    const clock = createDemoClock(Number(clockOffsetMs), realTime);
    let users: User[] = [];
    return {
      clock,

      async prepare(context) {
        users = await demoUsers(context);
        await setUpBorders(context.databases.general, castOf(users).officeId);
        await admitParticipants(context, castOf(users).officeId);
        const isFirstStart = (await context.databases.general.auction.count()) === 0;
        await supplyAuctions(context, castOf(users));
        if (isFirstStart) await seedRights(context, castOf(users));
        return [keepMarketOpen(context, castOf(users))];
      },

      addRoutes(api, { databases: { general } }, { sweeper, hub }) {
        api.add(demoRoutes, {
          getDemoAccounts: () => Promise.resolve({ password: DEMO_PASSWORD, users }),
          getDemoStatement: async ({ caller }) =>
            demoStatement(general, caller.user, await clock.now(general)),
          async moveDemoClock({ caller: { user }, body }) {
            requireOperator(user);
            await clock.moveTo(general, Date.parse(body.to), user);
            hub.tellTime();
            if (!(await sweeper.sweep())) {
              throw new Refusal(
                'internal-error',
                'The clock has moved, but not all that was due is done. See the log.',
              );
            }
            return { now: instantText(await clock.now(general)) };
          },
        });
      },
    };
  };
}
