import type { User } from '../../shared/api/accounts';
import { asSentence } from '../../shared/wording';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { advance } from './advance';
import { type Command, commandAsTso, everyoneOn, inSession, record } from './command';
import { cancel } from './session';

async function announce(command: Command, deed: 'suspended' | 'resumed', text: string): Promise<void> {
  const { transaction, border, now } = command;
  const to = await everyoneOn(command);
  await record(command, { action: `intraday.${deed}`, subject: border.id, details: { notice: text } }, to);
  await notify(transaction, {
    to,
    at: now,
    kind: `intraday-${deed}`,
    title: `Intraday ${deed} on ${border.id}`,
    text,
  });
}

/** Art. 6.6.4 of cz-at. Sessions that have had their final acceptance run on. */
export function suspend(context: Context, user: User, borderId: string, why: string): Promise<void> {
  return commandAsTso(context, user, borderId, async (command) => {
    const { transaction } = command;
    const reason = asSentence(why);
    const data = { borderId, officeId: user.company.id, reason };
    const { count } = await transaction.intradaySuspension.createMany({ data, skipDuplicates: true });
    if (count === 0)
      throw new Refusal('wrong-status', `Your office has already suspended intraday on ${borderId}.`);
    const cause = `${user.company.name} has suspended intraday. ${reason}`;
    for (const row of await transaction.intradaySession.findMany({
      where: { borderId, dueAt: { not: null } },
    })) {
      const running = inSession(command, row);
      const stage = (await advance(running))?.stage;
      if (stage === 'opened' || stage === 'assessed') await cancel(running, cause);
    }
    await announce(command, 'suspended', `${cause} No request is taken until it is resumed.`);
  });
}

export function resume(context: Context, user: User, borderId: string): Promise<void> {
  return commandAsTso(context, user, borderId, async (command) => {
    const { intradaySuspension } = command.transaction;
    const { count } = await intradaySuspension.deleteMany({ where: { borderId, officeId: user.company.id } });
    if (count === 0) {
      throw new Refusal(
        'wrong-status',
        `Your office has not suspended intraday on ${borderId}. Each TSO ends its own suspension.`,
      );
    }
    const rest =
      (await intradaySuspension.count({ where: { borderId } })) > 0
        ? "The other TSO's still holds."
        : 'Requests are taken again.';
    await announce(command, 'resumed', `${user.company.name} has ended its suspension. ${rest}`);
  });
}
