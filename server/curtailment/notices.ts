import { at } from '../../shared/at';
import { directionLabel } from '../../shared/auction/title';
import { type CompensationLine, settlementText, totalsOf } from '../../shared/curtailment/compensation';
import { groupBy } from '../../shared/group-by';
import { energyLabel, owedText, spanLabel } from '../../shared/curtailment/wording';
import { extentOf } from '../../shared/rights/runs';
import { asSentence } from '../../shared/wording';
import { companiesById } from '../companies/names';
import { tellCompanies } from '../events/events';
import { type NewNotice, notify } from '../notices/notify';
import { involving } from '../participants/partnerships';
import { officesOf } from '../participants/store';
import type { Queries } from '../platform/database/database';
import type { Order } from './plan';

export interface BookedLine extends CompensationLine {
  rightId: string;
  holderId: string;
  month: string;
}

function lossText(lines: readonly BookedLine[]): string {
  const hours = spanLabel(extentOf(lines.map(({ from, to }) => [from, to, 0])));
  return `${energyLabel(totalsOf(lines).mwh)} are cut, from ${hours}`;
}

/** Tells the holders, their counterparts and both offices. A counterpart learns no price or amount. */
export async function announceCurtailment(
  transaction: Queries,
  { border, direction, cause, isForceMajeure }: Order,
  { lines, hours, now }: { lines: readonly BookedLine[]; hours: string; now: number },
): Promise<void> {
  const byHolder = groupBy(lines, ({ holderId }) => holderId);
  const holderIds = [...byHolder.keys()];
  const named = await companiesById(transaction, holderIds);
  const partnerships = await transaction.partnership.findMany({
    where: { borderId: border.id, isConfirmed: true, ...involving(holderIds) },
  });
  const where = directionLabel(direction);
  const why = `Cause${isForceMajeure ? ' (force majeure)' : ''}: ${asSentence(cause)}`;

  const toHolders = [...byHolder].map(([holderId, own]): NewNotice => {
    const owed = owedText(totalsOf(own)) ?? `Compensation is ${settlementText(at(own, 0)).toLowerCase()}`;
    return {
      to: [holderId],
      at: now,
      kind: 'rights-curtailed',
      title: `Your rights are curtailed: ${where}`,
      text: `${lossText(own)}. ${owed}. ${why} The compensation sheet under Curtailment has each right.`,
    };
  });
  const toCounterparts = partnerships.flatMap(({ companyId, counterpartId, firstMonth, lastMonth }) =>
    [companyId, counterpartId].flatMap((holderId): NewNotice[] => {
      const shared = byHolder.get(holderId)?.filter(({ month }) => firstMonth <= month && month <= lastMonth);
      if (!shared?.length) return [];
      const title = `The rights of your counterpart ${named(holderId).name} are curtailed: ${where}`;
      const to = [holderId === companyId ? counterpartId : companyId];
      return [{ to, at: now, kind: 'counterpart-curtailed', title, text: `${lossText(shared)}. ${why}` }];
    }),
  );
  const offices = officesOf(border);
  await notify(transaction, ...toHolders, ...toCounterparts, {
    to: offices,
    at: now,
    kind: 'curtailment-issued',
    title: `Curtailment issued: ${where}`,
    text: `It cuts ${energyLabel(totalsOf(lines).mwh)} of rights, from ${hours}. ${why}`,
  });
  await tellCompanies(transaction, [...holderIds, ...offices], 'curtailments');
}
