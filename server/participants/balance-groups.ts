import type { NewBalanceGroup } from '../../shared/api/participants';
import { monthsLabel } from '../../shared/calendar/wording';
import { type Command, record, requireStatus } from './command';
import { requireNotice } from './monthly-notice';

/** It takes the place of one that was recorded for the same first month. */
export async function recordBalanceGroup(command: Command, group: NewBalanceGroup): Promise<void> {
  const { name, eic, firstMonth, receivedAt } = group;
  const { companyId, borderId } = command.admission;
  requireStatus(command, 'change its balance group', 'registered', 'admitted', 'excluded');
  const isFirst = (await command.transaction.balanceGroup.count({ where: { companyId, borderId } })) === 0;
  const received = requireNotice(command, 'balanceGroup', firstMonth, receivedAt, { isFirst });
  const key = { companyId, borderId, firstMonth };
  await command.transaction.balanceGroup.upsert({
    where: { companyId_borderId_firstMonth: key },
    create: { ...key, name, eic },
    update: { name, eic },
  });
  await record(command, {
    action: 'balance-group.recorded',
    details: { name, eic, from: monthsLabel(firstMonth), received },
    notice: {
      kind: 'balance-group-recorded',
      title: `Balance group on ${borderId}: ${command.company.name}`,
      text: `From ${monthsLabel(firstMonth)}, its balance group is ${name} (${eic}).`,
    },
  });
}
