import { readHour } from '../../../shared/api/rights';
import type { Transfer } from '../../../shared/api/secondary';
import { timeLabel } from '../../../shared/calendar/market-time';
import { daysLabel } from '../../../shared/secondary/profile';
import { withThousands } from '../../../shared/units/quantities';
import { mwSpan } from '../../wording';

export const when = (instant: string): string => timeLabel(Date.parse(instant));

/** `5 to 10 MW (180 MWh)`. */
export function volumeText({ leastMw, mostMw, mwh }: Pick<Transfer, 'leastMw' | 'mostMw' | 'mwh'>): string {
  return `${mwSpan([leastMw, mostMw])} (${withThousands(mwh)} MWh)`;
}

export function daysText({ from, to }: Transfer): string {
  return daysLabel({ from: readHour(from), to: readHour(to) });
}

/** The other side, as one company sees it. An office sees both. */
export function sidesText({ transferor, transferee }: Transfer, companyId: string): string {
  if (transferor.id === companyId) return `To ${transferee.name}`;
  return transferee.id === companyId ? `From ${transferor.name}` : `${transferor.name} to ${transferee.name}`;
}
